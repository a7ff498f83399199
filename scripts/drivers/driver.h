/*
 * Runs a ddbench program (variants/problems/program/program.ts) on a package of decision diagrams. A driver
 * defines the type Edge, includes this file, and defines the functions that are declared below.
 *
 * The arguments are settings of the form name=number, or --version. Standard input holds 32-bit integers in this
 * machine's byte order: the numbers of variables, steps, operands and outputs, then the arrays instructions,
 * starts, operands, lastUses and outputs. Each byte after those asks for one solve on a newly initialised
 * package, answered by one line of JSON.
 */
#include "exact-count.h"
#include "process.h"

enum { NOT = 16, ITE, CUBE, CLAUSE, MINTERM };

/* Levels and variables count from 0 at the top. Each function that returns a new Edge has referenced it once. */
static void print_version(void);
static void start_package(void);
static void stop_package(void);
/* Calls `solve`, on whichever thread the package wants its operations. */
static void enter_package(void (*solve)(void));
static Edge terminal(int value);
static Edge make_node(int level, Edge low, Edge high);
/* `table` is the truth table of an operator that depends on both operands: bit 2f + g is its value at (f, g). */
static Edge apply(int table, Edge f, Edge g);
static Edge negate(Edge f);
static Edge if_then_else(Edge f, Edge g, Edge h);
static void release(Edge f);
/* The order must not change between the calls of make_node for one term. */
static void allow_reordering(int is_allowed);
static void before_step(void);
static void after_last_step(void);
static int level_of_variable(int variable);
/* The level of a terminal is the number of variables. */
static int level_of(Edge f);
static Edge cofactor(Edge f, int value);
/* Counting keeps a word for each edge, in an array of count_slots() zeros. */
static size_t count_slots(void);
static Count *slot_of(Edge f, Count *slots);
/* Prints the members of a JSON object. */
static void print_metrics(Edge *roots);

static int32_t variables, steps, output_count, *instructions, *starts, *operands, *last_uses, *outputs;
/* Whether the package reorders while it builds, and whether a skipped variable must be 0. */
static int sifts, suppresses_zeros;

static void *checked(void *block) {
  if (block == NULL) out_of_memory();
  return block;
}

/* ---- Building ---- */

/* The literals of a term, each as twice its level plus its value, from the top. */
static int *placed;

static int compare_ints(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

/* Releases `rest`, which is one of the children or both. */
static Edge stack_node(int level, Edge low, Edge high, Edge rest) {
  Edge node = make_node(level, low, high);
  release(rest);
  return node;
}

/* A term is built from the bottom up with no apply, as our kinds build it. */
static Edge term(int instruction, const int32_t *literals, int length) {
  allow_reordering(0);
  for (int at = 0; at < length; at++) placed[at] = 2 * level_of_variable(abs(literals[at]) - 1) + (literals[at] > 0);
  if (sifts) qsort(placed, length, sizeof *placed, compare_ints);
  int is_clause = instruction == CLAUSE, visits_all = suppresses_zeros || instruction == MINTERM;
  /* `decided` is the term's value once a literal has decided it. */
  Edge rest = terminal(!is_clause), decided = terminal(is_clause);
  for (int level = variables - 1; level >= 0 && (visits_all || length > 0); level--) {
    if (!visits_all) level = placed[length - 1] / 2;
    if (length > 0 && placed[length - 1] / 2 == level) {
      int high_decides = placed[--length] % 2 == is_clause;
      rest = high_decides ? stack_node(level, rest, decided, rest) : stack_node(level, decided, rest, rest);
    } else if (instruction != MINTERM) rest = stack_node(level, rest, rest, rest);
    else if (!suppresses_zeros) rest = stack_node(level, rest, decided, rest);
    if (is_clause && suppresses_zeros) decided = stack_node(level, decided, decided, decided);
  }
  release(decided);
  allow_reordering(1);
  return rest;
}

static Edge perform(int instruction, const int32_t *given, int length, const Edge *results) {
  if (instruction >= CUBE) return term(instruction, given, length);
  if (instruction == NOT) return negate(results[given[0]]);
  if (instruction == ITE) return if_then_else(results[given[0]], results[given[1]], results[given[2]]);
  return apply(instruction, results[given[0]], results[given[1]]);
}

static void execute(Edge *results) {
  for (int step = 0; step < steps; step++) {
    const int32_t *given = operands + starts[step];
    int length = starts[step + 1] - starts[step];
    before_step();
    results[step] = perform(instructions[step], given, length, results);
    for (int at = 0; instructions[step] < CUBE && at < length; at++) {
      int is_repeated = (at > 0 && given[at] == given[0]) || (at > 1 && given[at] == given[1]);
      if (last_uses[given[at]] == step && !is_repeated) release(results[given[at]]);
    }
    if (last_uses[step] == step) release(results[step]);
  }
  after_last_step();
}

/* ---- Counting ---- */

/* The variables between `level` and the node of `f` that are free. */
static int free_above(Edge f, int level) { return suppresses_zeros ? 0 : level_of(f) - level; }

/* Counts over the variables from that of `f` down. A slot holds its count plus one. */
static Count count_models(Edge f, Count *slots) {
  int level = level_of(f);
  if (level == variables) return f == terminal(1);
  Count *slot = slot_of(f, slots);
  if (*slot == 0) {
    Edge low = cofactor(f, 0), high = cofactor(f, 1);
    Count of_low = count_models(low, slots), of_high = count_models(high, slots);
    *slot = 1 + shifted_sum(of_low, free_above(low, level + 1), of_high, free_above(high, level + 1));
  }
  return *slot - 1;
}

/* ---- Solving ---- */

static void solve(void) {
  Edge *results = checked(malloc((steps + 1) * sizeof *results));
  Edge *roots = checked(malloc((output_count + 1) * sizeof *roots));
  Count *counts = checked(malloc((output_count + 1) * sizeof *counts));
  Stopwatch watch = start_stopwatch();
  start_package();
  execute(results);
  watch.built = now(CLOCK_MONOTONIC);

  Count *slots = checked(calloc(count_slots(), sizeof *slots));
  limbs_used = 0;
  for (int at = 0; at < output_count; at++) {
    roots[at] = results[outputs[at]];
    counts[at] = shifted_sum(count_models(roots[at], slots), free_above(roots[at], 0), 0, 0);
  }
  print_usage(watch);
  printf(",\"metrics\":{");
  print_metrics(roots);
  printf("},\"levels\":[");
  for (int variable = 0; sifts && variable < variables; variable++)
    printf(variable > 0 ? ",%d" : "%d", level_of_variable(variable));
  printf("],\"counts\":[");
  for (int at = 0; at < output_count; at++) {
    if (at > 0) putchar(',');
    print_decimal(counts[at]);
  }
  puts("]}");
  fflush(stdout);

  stop_package();
  free(slots);
  free(counts);
  free(roots);
  free(results);
}

static int32_t *read_words(size_t count) {
  int32_t *words = checked(malloc((count + 1) * sizeof *words));
  if (fread(words, sizeof *words, count, stdin) != count) {
    fputs("the program is cut short\n", stderr);
    exit(1);
  }
  return words;
}

static void *serve(void *unused) {
  int32_t *header = read_words(4);
  variables = header[0];
  steps = header[1];
  output_count = header[3];
  instructions = read_words(steps);
  starts = read_words(steps + 1);
  operands = read_words(header[2]);
  last_uses = read_words(steps);
  outputs = read_words(output_count);
  placed = checked(malloc((variables + 1) * sizeof *placed));
  while (getchar() != EOF) {
    enter_package(solve);
    keep_freed_memory();
  }
  return unused;
}

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "--version") == 0) {
    print_version();
    return 0;
  }
  settings = argv + 1;
  sifts = setting("sift", 0);
  suppresses_zeros = setting("zdd", 0);
  return run_on_deep_stack(serve);
}
