/* BuDDy. Settings: nodes (of the first table), ratio (nodes for each entry of a cache), free (percent), sift. */
#include <bdd.h>

typedef BDD Edge;
#include "driver.h"

/* Exported, but not in bdd.h. */
extern int bdd_makenode(unsigned int level, int low, int high);
extern int *bddrefstack;

/* With a small cache BuDDy can take exponential time, so the ratio starts at 1 and rises as the table
 * outgrows this many entries. */
#define AMPLE_CACHE 65536
#define MAX_INCREASE (1 << 28)

/* BuDDy's name for each truth table that depends on both operands. */
static const int OPERATORS[16] = {
    [1] = bddop_nor, [2] = bddop_less,  [4] = bddop_diff, [6] = bddop_xor,     [7] = bddop_nand,
    [8] = bddop_and, [9] = bddop_biimp, [11] = bddop_imp, [13] = bddop_invimp, [14] = bddop_or,
};

static int peak_nodes, cache_ratio, largest_ratio;
static bddStat at_start;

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

static void print_version(void) { puts(bdd_versionstr()); }

static void start_package(void) {
  if (bdd_init(setting("nodes", 10000) + 2 * variables, 16) < 0) out_of_memory();
  bdd_error_hook(on_error);
  bdd_gbc_hook(on_collection);
  bdd_setminfreenodes(setting("free", 20));
  bdd_setmaxincrease(MAX_INCREASE);
  bdd_setvarnum(variables > 0 ? variables : 1);
  /* BuDDy reserves an entry of this stack before it computes the node for it, and a collection in between marks
   * whatever the entry holds. That is harmless in fresh memory, but a repeat gets memory that was used before. */
  memset(bddrefstack, 0, (2 * (size_t)bdd_varnum() + 4) * sizeof *bddrefstack);
  peak_nodes = cache_ratio = 0;
  largest_ratio = setting("ratio", 8);
  if (sifts) {
    bdd_varblockall();
    bdd_autoreorder(BDD_REORDER_SIFT);
  }
  bdd_stats(&at_start);
}

static void stop_package(void) { bdd_done(); }
static void enter_package(void (*solve)(void)) { solve(); }
static Edge terminal(int value) { return value ? bddtrue : bddfalse; }
static Edge make_node(int level, Edge low, Edge high) { return bdd_addref(bdd_makenode(level, low, high)); }
static Edge apply(int table, Edge f, Edge g) { return bdd_addref(bdd_apply(f, g, OPERATORS[table])); }
static Edge negate(Edge f) { return bdd_addref(bdd_not(f)); }
static Edge if_then_else(Edge f, Edge g, Edge h) { return bdd_addref(bdd_ite(f, g, h)); }
static void release(Edge f) { bdd_delref(f); }

static void allow_reordering(int is_allowed) {
  if (is_allowed) bdd_enable_reorder();
  else bdd_disable_reorder();
}

static void before_step(void) {
  int ratio = bdd_getallocnum() / AMPLE_CACHE;
  ratio = ratio < 1 ? 1 : ratio > largest_ratio ? largest_ratio : ratio;
  /* Every call empties the caches. */
  if (ratio != cache_ratio) bdd_setcacheratio(cache_ratio = ratio);
}

static void after_last_step(void) {
  note_peak();
  if (sifts) bdd_reorder(BDD_REORDER_SIFT);
}

static int level_of_variable(int variable) { return sifts ? bdd_var2level(variable) : variable; }
static int level_of(Edge f) { return f < 2 ? variables : level_of_variable(bdd_var(f)); }
static Edge cofactor(Edge f, int value) { return value ? bdd_high(f) : bdd_low(f); }
static size_t count_slots(void) { return bdd_getallocnum(); }
static Count *slot_of(Edge f, Count *slots) { return slots + f; }

static void print_metrics(Edge *roots) {
  bddStat now;
  bdd_stats(&now);
  int final_nodes = bdd_anodecount(roots, output_count);
  /* A node takes 20 bytes. 4 of them are a bucket of the unique table, which has one for each slot. */
  printf("\"finalNodes\":%d,\"finalBytes\":%lld,\"peakNodes\":%d,\"peakBytes\":%lld,", final_nodes, 20LL * final_nodes,
         peak_nodes, 16LL * peak_nodes + 4LL * bdd_getallocnum());
  printf("\"createdNodes\":%ld,\"collections\":%d", now.produced - at_start.produced, now.gbcnum);
}
