/*
 * Answers the task `reach` with MEDDLY.
 *
 * The arguments are settings of the form name=number, or --version. Standard input holds a net (meddly-net.h). Each
 * byte after it asks for one solve on a newly initialized library, answered by one line of JSON. If the net comes
 * without local states, the solve finds those and nothing else.
 */
#include <meddly/meddly.h>

#include <gmp.h>

#include "process.h"

#include "meddly-net.h"
#include "meddly-search.h"
#include "meddly-answers.h"
#include "meddly-local-states.h"

static void print_answers(const Net &net) {
  Library library;
  Stopwatch watch = start_stopwatch();
  Forests forests = create_forests(net, false);
  dd_edge reachable = saturate(net, forests, false);
  watch.built = now(CLOCK_MONOTONIC);
  long peak_nodes = forests.sets->getPeakNumNodes();

  mpz_t states;
  mpz_init(states);
  apply(CARDINALITY, reachable, states);
  std::vector<node_handle> nodes = list_bottom_up(reachable);
  TokenBounds most = find_token_bounds(net, forests.sets, nodes);
  bool deadlock = has_deadlock(net, forests.sets, nodes);

  print_usage(watch);
  printf(",\"metrics\":{\"finalNodes\":%zu,\"peakNodes\":%ld}", nodes.size(), peak_nodes);
  gmp_printf(",\"answer\":{\"states\":\"%Zd\",\"deadlock\":%s,", states, deadlock ? "true" : "false");
  printf("\"maxTokensInPlace\":%lld,\"maxTokensPerMarking\":%lld}}\n", most.in_place, most.per_marking);
  mpz_clear(states);
}

static void *serve(void *unused) {
  try {
    Net net = read_net();
    while (getchar() != EOF) {
      if (net.levels[1].states.empty()) print_local_states(net);
      else print_answers(net);
      fflush(stdout);
      keep_freed_memory();
    }
  } catch (const std::bad_alloc &) {
    out_of_memory();
  } catch (const error &fault) {
    if (fault.getCode() == error::INSUFFICIENT_MEMORY) out_of_memory();
    fprintf(stderr, "MEDDLY failed in %s:%u: %s\n", fault.getFile(), fault.getLine(), fault.getName());
    exit(1);
  }
  return unused;
}

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "--version") == 0) {
    puts(getLibraryInfo(0));
    return 0;
  }
  settings = argv + 1;
  return run_on_deep_stack(serve);
}
