/*
 * Runs a ddbench program (variants/compile/program.ts) on BuDDy.
 *
 * Standard input holds 32-bit integers in this machine's byte order: the numbers of variables, steps,
 * operands and outputs, then the arrays instructions, starts, operands, lastUses and outputs. Each
 * byte after those asks for one solve on a newly initialised library, answered by one line of JSON.
 *
 * BuDDy counts in doubles, so the exact count is made here, by the same method as ddbench's own.
 */
#include <bdd.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Exported, but not in bdd.h. With it a term costs BuDDy no apply, as it costs our kinds none. */
extern int bdd_makenode(unsigned int level, int low, int high);
extern int *bddrefstack;

/* docs/method.md says how these settings were found. A larger first table is faster on large instances. */
#ifndef FIRST_NODES
#define FIRST_NODES 10000
#endif
#ifndef CACHE_RATIO
#define CACHE_RATIO 8
#endif
#ifndef MIN_FREE_PERCENT
#define MIN_FREE_PERCENT 20
#endif
/* With a small cache BuDDy can take exponential time, so the ratio starts at 1 and rises as the table
 * outgrows this many entries. */
#define AMPLE_CACHE 65536
#define MAX_INCREASE (1 << 28)
#define STACK_BYTES ((size_t)1 << 30)

enum { NOT = 16, ITE, CUBE, CLAUSE, MINTERM };

/* BuDDy's name for each truth table that depends on both operands. */
static const int OPERATORS[16] = {
    [1] = bddop_nor, [2] = bddop_less,  [4] = bddop_diff, [6] = bddop_xor,     [7] = bddop_nand,
    [8] = bddop_and, [9] = bddop_biimp, [11] = bddop_imp, [13] = bddop_invimp, [14] = bddop_or,
};

static int32_t variables, steps, output_count, *instructions, *starts, *operands, *last_uses, *outputs;
static int peak_nodes, cache_ratio;

static void out_of_memory(void) {
  puts("{\"outOfMemory\":\"BuDDy could not allocate more memory\"}");
  exit(0);
}

static void *checked(void *block) {
  if (block == NULL) out_of_memory();
  return block;
}

static void on_error(int code) {
  if (code == BDD_MEMORY || code == BDD_NODENUM) out_of_memory();
  fprintf(stderr, "BuDDy: %s\n", bdd_errstring(code));
  exit(1);
}

static void note_peak(void) {
  int held = bdd_getnodenum() - 2;
  if (held > peak_nodes) peak_nodes = held;
}

static void on_collection(int before, bddGbcStat *statistics) {
  (void)statistics;
  if (before) note_peak();
}

/* ---- Building ---- */

/* The node over `rest`, which is released; the other child is a constant. */
static BDD stack_node(int variable, int rest_is_high, BDD rest, BDD other) {
  BDD node = bdd_addref(rest_is_high ? bdd_makenode(variable - 1, other, rest) : bdd_makenode(variable - 1, rest, other));
  bdd_delref(rest);
  return node;
}

static BDD term(const int32_t *literals, int length, int is_clause) {
  BDD rest = is_clause ? bddfalse : bddtrue;
  for (int at = length - 1; at >= 0; at--)
    rest = stack_node(abs(literals[at]), (literals[at] > 0) != is_clause, rest, is_clause ? bddtrue : bddfalse);
  return rest;
}

static BDD minterm(const int32_t *ones, int length) {
  BDD rest = bddtrue;
  for (int variable = variables; variable > 0; variable--) {
    int is_one = length > 0 && ones[length - 1] == variable;
    length -= is_one;
    rest = stack_node(variable, is_one, rest, bddfalse);
  }
  return rest;
}

/* The result of a step, referenced once. */
static BDD perform(int instruction, const int32_t *given, int length, const BDD *results) {
  switch (instruction) {
    case CUBE: return term(given, length, 0);
    case CLAUSE: return term(given, length, 1);
    case MINTERM: return minterm(given, length);
    case NOT: return bdd_addref(bdd_not(results[given[0]]));
    case ITE: return bdd_addref(bdd_ite(results[given[0]], results[given[1]], results[given[2]]));
    default: return bdd_addref(bdd_apply(results[given[0]], results[given[1]], OPERATORS[instruction]));
  }
}

static void fit_cache(void) {
  int ratio = bdd_getallocnum() / AMPLE_CACHE;
  ratio = ratio < 1 ? 1 : ratio > CACHE_RATIO ? CACHE_RATIO : ratio;
  /* Every call empties the caches. */
  if (ratio != cache_ratio) bdd_setcacheratio(cache_ratio = ratio);
}

static void execute(BDD *results) {
  for (int step = 0; step < steps; step++) {
    const int32_t *given = operands + starts[step];
    int length = starts[step + 1] - starts[step];
    fit_cache();
    results[step] = perform(instructions[step], given, length, results);
    for (int at = 0; instructions[step] < CUBE && at < length; at++) {
      if (last_uses[given[at]] != step) continue;
      bdd_delref(results[given[at]]);
      results[given[at]] = bddfalse;
    }
    if (last_uses[step] == step) bdd_delref(results[step]);
  }
}

/* ---- Exact counting ---- */

/* A count below 2^62 is itself. A larger one is LARGE plus a place in `limbs`: a length, then the limbs. */
typedef uint64_t Tally;
#define LARGE ((uint64_t)1 << 62)
static uint32_t *limbs;
static size_t limbs_used, limbs_reserved;
static Tally *known; /* for each node, its count plus one */

static size_t length_of(Tally tally) { return tally < LARGE ? 2 : limbs[tally - LARGE]; }

static uint32_t limb_of(Tally tally, size_t at) {
  if (at >= length_of(tally)) return 0;
  return tally < LARGE ? (uint32_t)(tally >> (32 * at)) : limbs[tally - LARGE + 1 + at];
}

static uint32_t shifted_limb(Tally tally, size_t bits, size_t at) {
  if (at < bits / 32) return 0;
  at -= bits / 32;
  uint64_t pair = (uint64_t)limb_of(tally, at) << 32 | (at > 0 ? limb_of(tally, at - 1) : 0);
  return (uint32_t)(pair >> (32 - bits % 32));
}

static int stays_small(Tally tally, size_t bits) { return tally == 0 || (bits < 61 && tally < LARGE >> (bits + 1)); }

/* left * 2^left_bits + right * 2^right_bits */
static Tally shifted_sum(Tally left, size_t left_bits, Tally right, size_t right_bits) {
  if (left == 0) left_bits = 0;
  if (right == 0) right_bits = 0;
  if (stays_small(left, left_bits) && stays_small(right, right_bits)) return (left << left_bits) + (right << right_bits);
  size_t left_length = length_of(left) + left_bits / 32, right_length = length_of(right) + right_bits / 32;
  size_t length = (left_length > right_length ? left_length : right_length) + 2;
  if (limbs_used + length + 1 > limbs_reserved) {
    limbs_reserved = 2 * (limbs_used + length + 1);
    limbs = checked(realloc(limbs, limbs_reserved * sizeof *limbs));
  }
  uint32_t *sum = limbs + limbs_used + 1;
  uint64_t carry = 0;
  for (size_t at = 0; at < length; at++) {
    carry += (uint64_t)shifted_limb(left, left_bits, at) + shifted_limb(right, right_bits, at);
    sum[at] = (uint32_t)carry;
    carry >>= 32;
  }
  while (sum[length - 1] == 0) length--;
  limbs[limbs_used] = (uint32_t)length;
  limbs_used += length + 1;
  return LARGE + limbs_used - length - 1;
}

static int variables_above(BDD node) { return node < 2 ? variables : bdd_var(node); }

/* Over the variables from that of `node` down. */
static Tally count(BDD node) {
  if (node < 2) return (Tally)node;
  if (known[node] == 0) {
    BDD low = bdd_low(node), high = bdd_high(node);
    int below = bdd_var(node) + 1;
    Tally low_count = count(low), high_count = count(high);
    known[node] = 1 + shifted_sum(low_count, variables_above(low) - below, high_count, variables_above(high) - below);
  }
  return known[node] - 1;
}

static void print_decimal(Tally tally) {
  size_t length = length_of(tally), groups = 0;
  uint32_t *rest = checked(malloc(length * sizeof *rest)), *digits = checked(malloc(2 * length * sizeof *digits));
  for (size_t at = 0; at < length; at++) rest[at] = limb_of(tally, at);
  do {
    uint64_t remainder = 0;
    for (size_t at = length; at-- > 0;) {
      remainder = remainder << 32 | rest[at];
      rest[at] = (uint32_t)(remainder / 1000000000);
      remainder %= 1000000000;
    }
    digits[groups++] = (uint32_t)remainder;
    while (length > 0 && rest[length - 1] == 0) length--;
  } while (length > 0);
  printf("\"%" PRIu32, digits[--groups]);
  while (groups > 0) printf("%09" PRIu32, digits[--groups]);
  putchar('"');
  free(rest);
  free(digits);
}

/* ---- Measuring ---- */

static double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static long long peak_rss_bytes(void) {
  /* Linux hands a parent's peak down through getrusage, but not through /proc. */
  FILE *status = fopen("/proc/self/status", "r");
  if (status == NULL) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss; /* bytes on macOS */
  }
  char line[256];
  long long kibibytes = 0;
  while (fgets(line, sizeof line, status) != NULL) sscanf(line, "VmHWM: %lld", &kibibytes);
  fclose(status);
  return kibibytes * 1024;
}

static void solve(void) {
  BDD *results = checked(malloc((steps + 1) * sizeof *results));
  BDD *roots = checked(malloc((output_count + 1) * sizeof *roots));
  Tally *counts = checked(malloc((output_count + 1) * sizeof *counts));
  long long base_rss = peak_rss_bytes();
  double cpu_started = now(CLOCK_PROCESS_CPUTIME_ID), started = now(CLOCK_MONOTONIC);

  int first_nodes = FIRST_NODES + 2 * variables;
  if (bdd_init(first_nodes, 16) < 0) out_of_memory();
  bdd_error_hook(on_error);
  bdd_gbc_hook(on_collection);
  bdd_setminfreenodes(MIN_FREE_PERCENT);
  bdd_setmaxincrease(MAX_INCREASE);
  bdd_setvarnum(variables > 0 ? variables : 1);
  /* BuDDy reserves an entry of this stack before it computes the node for it, and a collection in between marks
   * whatever the entry holds. That is harmless in fresh memory, but a repeat gets memory that was used before. */
  memset(bddrefstack, 0, (2 * (size_t)bdd_varnum() + 4) * sizeof *bddrefstack);
  peak_nodes = cache_ratio = 0;
  bddStat before, after;
  bdd_stats(&before);
  execute(results);
  double built = now(CLOCK_MONOTONIC);

  known = checked(calloc(bdd_getallocnum(), sizeof *known));
  limbs_used = 0;
  for (int at = 0; at < output_count; at++) {
    roots[at] = results[outputs[at]];
    counts[at] = shifted_sum(count(roots[at]), variables_above(roots[at]), 0, 0);
  }
  double ended = now(CLOCK_MONOTONIC), cpu_ended = now(CLOCK_PROCESS_CPUTIME_ID);

  note_peak();
  bdd_stats(&after);
  printf("{\"usage\":{\"seconds\":%.9f,\"cpuSeconds\":%.9f,\"peakRssBytes\":%lld,\"baseRssBytes\":%lld,",
         ended - started, cpu_ended - cpu_started, peak_rss_bytes(), base_rss);
  printf("\"phases\":{\"build\":%.9f,\"count\":%.9f}},", built - started, ended - built);
  int final_nodes = bdd_anodecount(roots, output_count);
  /* A node takes 20 bytes. 4 of them are a bucket of the unique table, which has one for each slot. */
  printf("\"metrics\":{\"finalNodes\":%d,\"finalBytes\":%lld,\"peakNodes\":%d,\"peakBytes\":%lld,", final_nodes,
         20LL * final_nodes, peak_nodes, 16LL * peak_nodes + 4LL * bdd_getallocnum());
  printf("\"createdNodes\":%ld,\"collections\":%d},\"counts\":[", after.produced - before.produced, after.gbcnum);
  for (int at = 0; at < output_count; at++) {
    if (at > 0) putchar(',');
    print_decimal(counts[at]);
  }
  puts("]}");
  fflush(stdout);

  bdd_done();
  free(known);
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
  while (getchar() != EOF) {
    solve();
#ifdef __GLIBC__
    /* Repeats reuse memory that is already backed, as those of our kinds do. */
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, INT32_MAX);
#endif
  }
  return unused;
}

int main(void) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);
#endif
  /* BuDDy recurses once a level, so it gets a stack as deep as that of our worker. */
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  if (pthread_create(&thread, &attributes, serve, NULL) != 0) out_of_memory();
  return pthread_join(thread, NULL);
}
