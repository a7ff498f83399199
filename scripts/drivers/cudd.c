/*
 * CUDD's BDDs, or with zdd=1 its ZDDs. Settings: slots (of the unique tables at first, in all), cache (entries at
 * first), loose (the nodes up to which the tables grow instead of being collected), sift.
 */
#include <stdint.h>
#include <stdio.h>

#include <cudd.h>

typedef DdNode *Edge;
#include "driver.h"

/* In the library, but not in cudd.h. */
extern DdNode *cuddZddGetNode(DdManager *manager, int variable, DdNode *high, DdNode *low);

#define NODE_BYTES 32
#define MAX_CACHE (1u << 26)

static DdManager *manager;
static Edge zero, one;
/* The keys of the hash table that counting uses, since CUDD's nodes have no numbers. */
static Edge *counted;
static size_t slot_mask;

static void print_version(void) { Cudd_PrintVersion(stdout); }

static Edge referenced(Edge f) {
  Cudd_Ref(checked(f));
  return f;
}

static void start_package(void) {
  unsigned slots = setting("slots", 0) / (variables + 1);
  manager = checked(Cudd_Init(suppresses_zeros ? 0 : variables, suppresses_zeros ? variables : 0,
                              slots > CUDD_UNIQUE_SLOTS ? slots : CUDD_UNIQUE_SLOTS, setting("cache", CUDD_CACHE_SLOTS), 0));
  Cudd_SetMaxCacheHard(manager, MAX_CACHE);
  if (setting("loose", 0) > 0) Cudd_SetLooseUpTo(manager, setting("loose", 0));
  one = Cudd_ReadOne(manager);
  zero = suppresses_zeros ? Cudd_ReadZero(manager) : Cudd_Not(one);
  allow_reordering(1);
}

static void stop_package(void) {
  Cudd_Quit(manager);
  free(counted);
}

static void enter_package(void (*solve)(void)) { solve(); }

/* The terminals are never freed, so they need no reference. */
static Edge terminal(int value) { return value ? one : zero; }

static void release(Edge f) {
  if (Cudd_IsConstant(f)) return;
  if (suppresses_zeros) Cudd_RecursiveDerefZdd(manager, f);
  else Cudd_IterDerefBdd(manager, f);
}

static Edge make_node(int level, Edge low, Edge high) {
  if (suppresses_zeros) return referenced(cuddZddGetNode(manager, Cudd_ReadInvPermZdd(manager, level), high, low));
  return referenced(Cudd_bddIte(manager, Cudd_bddIthVar(manager, Cudd_ReadInvPerm(manager, level)), high, low));
}

static Edge negate(Edge f) {
  if (!suppresses_zeros) return referenced(Cudd_Not(f));
  return referenced(Cudd_zddDiff(manager, variables == 0 ? one : Cudd_ReadZddOne(manager, 0), f));
}

/* `table` is false at (0, 0). */
static Edge apply_to_sets(int table, Edge f, Edge g) {
  if (table == 8) return referenced(Cudd_zddIntersect(manager, f, g));
  if (table == 14) return referenced(Cudd_zddUnion(manager, f, g));
  if (table != 6) return referenced(table == 4 ? Cudd_zddDiff(manager, f, g) : Cudd_zddDiff(manager, g, f));
  Edge left = apply_to_sets(4, f, g), right = apply_to_sets(2, f, g), either = apply_to_sets(14, left, right);
  release(left);
  release(right);
  return either;
}

static Edge apply(int table, Edge f, Edge g) {
  if (suppresses_zeros) {
    if (table % 2 == 0) return apply_to_sets(table, f, g);
    Edge opposite = apply_to_sets(table ^ 15, f, g), result = negate(opposite);
    release(opposite);
    return result;
  }
  if (table == 6 || table == 9) return referenced(Cudd_bddXor(manager, f, Cudd_NotCond(g, table == 9)));
  /* Any other operator differs from a constant at one point. */
  int is_negated = __builtin_popcount(table) == 3, point = __builtin_ctz(is_negated ? table ^ 15 : table);
  Edge both = referenced(Cudd_bddAnd(manager, Cudd_NotCond(f, point < 2), Cudd_NotCond(g, point % 2 == 0)));
  return Cudd_NotCond(both, is_negated);
}

static Edge if_then_else(Edge f, Edge g, Edge h) {
  if (!suppresses_zeros) return referenced(Cudd_bddIte(manager, f, g, h));
  Edge then = apply_to_sets(8, f, g), otherwise = apply_to_sets(2, f, h), either = apply_to_sets(14, then, otherwise);
  release(then);
  release(otherwise);
  return either;
}

static void allow_reordering(int is_allowed) {
  if (!sifts) return;
  if (suppresses_zeros && is_allowed) Cudd_AutodynEnableZdd(manager, CUDD_REORDER_SYMM_SIFT);
  else if (suppresses_zeros) Cudd_AutodynDisableZdd(manager);
  else if (is_allowed) Cudd_AutodynEnable(manager, CUDD_REORDER_SYMM_SIFT);
  else Cudd_AutodynDisable(manager);
}

static void before_step(void) {}

static void after_last_step(void) {
  if (sifts && !(suppresses_zeros ? Cudd_zddReduceHeap : Cudd_ReduceHeap)(manager, CUDD_REORDER_SYMM_SIFT, 1))
    out_of_memory();
}

static int level_of_variable(int variable) {
  return !sifts ? variable : (suppresses_zeros ? Cudd_ReadPermZdd : Cudd_ReadPerm)(manager, variable);
}

static int level_of(Edge f) { return Cudd_IsConstant(f) ? variables : level_of_variable(Cudd_NodeReadIndex(f)); }
static Edge cofactor(Edge f, int value) { return Cudd_NotCond(value ? Cudd_T(f) : Cudd_E(f), Cudd_IsComplement(f)); }

static size_t count_slots(void) {
  size_t edges = suppresses_zeros ? Cudd_zddReadNodeCount(manager) + variables : 2 * (size_t)(Cudd_ReadKeys(manager) - Cudd_ReadDead(manager));
  for (slot_mask = 15; slot_mask < edges + edges / 4;) slot_mask = 2 * slot_mask + 1;
  counted = checked(calloc(slot_mask + 1, sizeof *counted));
  return slot_mask + 1;
}

static Count *slot_of(Edge f, Count *slots) {
  size_t at = (uintptr_t)f * 0x9e3779b97f4a7c15u >> 32 & slot_mask;
  while (counted[at] != NULL && counted[at] != f) at = (at + 1) & slot_mask;
  counted[at] = f;
  return slots + at;
}

static void print_metrics(Edge *roots) {
  /* Counting has visited every node: each ZDD node once, and each BDD node with or without its flag. */
  long final_nodes = output_count == 0 || suppresses_zeros ? 0 : Cudd_SharingSize(roots, output_count) - 1;
  for (size_t at = 0; suppresses_zeros && at <= slot_mask; at++) final_nodes += counted[at] != NULL;
  long peak_nodes = Cudd_ReadPeakNodeCount(manager);
  printf("\"finalNodes\":%ld,\"finalBytes\":%ld,\"peakNodes\":%ld,", final_nodes, NODE_BYTES * final_nodes, peak_nodes);
  printf("\"peakBytes\":%ld,\"collections\":%d", NODE_BYTES * peak_nodes + (long)sizeof(Edge) * Cudd_ReadSlots(manager),
         Cudd_ReadGarbageCollections(manager));
  if (sifts) printf(",\"siftings\":%u", Cudd_ReadReorderings(manager));
}
