/*
 * Sylvan's BDDs. Settings: workers, and as powers of two: table and cache (their sizes at first) and largest (the
 * size to which the table may grow).
 */
#include <sylvan.h>

typedef BDD Edge;
#include "driver.h"

#define NODE_BYTES 16
#define TASKS (1 << 22)

static void (*entered)(void);
static int collections;

static void print_version(void) { puts("Sylvan"); }

VOID_TASK_0(count_collection) { collections++; }

static void start_package(void) {
  int table = setting("table", 20), cache = setting("cache", 18), largest = setting("largest", 26);
  sylvan_set_sizes(1ull << table, 1ull << largest, 1ull << cache, 1ull << (cache + largest - table));
  sylvan_init_package();
  sylvan_init_mtbdd();
  sylvan_gc_hook_pregc(TASK(count_collection));
  collections = 0;
}

static void stop_package(void) { sylvan_quit(); }

/* An operation that is called from outside the workers is handed over to them, which would cost each step. */
VOID_TASK_0(run_entered) { entered(); }

static void enter_package(void (*solve)(void)) {
  entered = solve;
  lace_set_stacksize(STACK_BYTES);
  lace_start(setting("workers", 1), TASKS);
  RUN(run_entered);
  lace_stop();
}

static Edge terminal(int value) { return value ? sylvan_true : sylvan_false; }
static Edge make_node(int level, Edge low, Edge high) { return sylvan_ref(sylvan_makenode(level, low, high)); }
static Edge negate_if(Edge f, int is_negated) { return is_negated ? sylvan_not(f) : f; }

static Edge apply(int table, Edge f, Edge g) {
  if (table == 6 || table == 9) return sylvan_ref(sylvan_xor(f, negate_if(g, table == 9)));
  /* Any other operator differs from a constant at one point. */
  int is_negated = __builtin_popcount(table) == 3, point = __builtin_ctz(is_negated ? table ^ 15 : table);
  return sylvan_ref(negate_if(sylvan_and(negate_if(f, point < 2), negate_if(g, point % 2 == 0)), is_negated));
}

static Edge negate(Edge f) { return sylvan_ref(sylvan_not(f)); }
static Edge if_then_else(Edge f, Edge g, Edge h) { return sylvan_ref(sylvan_ite(f, g, h)); }
static void release(Edge f) { sylvan_deref(f); }
static void allow_reordering(int is_allowed) { (void)is_allowed; }
static void before_step(void) {}
static void after_last_step(void) {}
static int level_of_variable(int variable) { return variable; }
static int level_of(Edge f) { return sylvan_isconst(f) ? variables : (int)sylvan_var(f); }
static Edge cofactor(Edge f, int value) { return value ? sylvan_high(f) : sylvan_low(f); }
static size_t count_slots(void) { return (size_t)2 << setting("largest", 26); }

/* An edge is the number of its node, with the complement flag in its highest bit. */
static Count *slot_of(Edge f, Count *slots) { return slots + (f << 1 | f >> 63); }

/* Sylvan's own count includes the terminal whenever a complemented edge leads to it. */
static size_t count_nodes(Edge f, char *is_seen) {
  if (sylvan_isconst(f) || is_seen[f << 1 >> 1]) return 0;
  is_seen[f << 1 >> 1] = 1;
  return 1 + count_nodes(sylvan_low(f), is_seen) + count_nodes(sylvan_high(f), is_seen);
}

static void print_metrics(Edge *roots) {
  char *is_seen = checked(calloc(count_slots() / 2, 1));
  size_t final_nodes = 0;
  for (int at = 0; at < output_count; at++) final_nodes += count_nodes(roots[at], is_seen);
  free(is_seen);
  printf("\"finalNodes\":%zu,\"finalBytes\":%zu,\"collections\":%d", final_nodes, NODE_BYTES * final_nodes, collections);
}
