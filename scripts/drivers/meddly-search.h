/*
 * Builds the relation of a net in MEDDLY, and saturates its initial marking.
 *
 * Nodes are made one by one from the bottom up. MEDDLY's examples make each event from a minterm, which visits
 * every level and so takes quadratic time on a net with many levels.
 *
 * The settings are 0 or 1:
 * - `by_levels` unites the events of each top level;
 * - `chained` gives each operation a chained cache, in place of one unchained cache for all;
 * - `pessimistic` deletes a node as soon as nothing refers to it.
 */
using namespace MEDDLY;

/* Holds MEDDLY initialized. Only one may exist at a time, and it must outlive every edge. */
struct Library {
  Library() {
    initializer_list *initializers = defaultInitializerList(nullptr);
    if (setting("chained", 0)) ct_initializer::setBuiltinStyle(ct_initializer::OperationChainedHash);
    initialize(initializers);
  }
  ~Library() { cleanup(); }
};

struct Forests {
  forest *sets, *relations;
};

/*
 * A variable has a value for each local state, with `keeps_unknown` one for all unknown states, and one that is never
 * used. No set is then full on a level, so no node is skipped: MEDDLY would not fire the events of a skipped level.
 */
static Forests create_forests(const Net &net, bool keeps_unknown) {
  std::vector<int> sizes;
  for (int k = 1; k <= net.top(); k++) sizes.push_back(net.levels[k].size() + keeps_unknown + 1);
  domain *variables = domain::createBottomUp(sizes.data(), sizes.size());
  auto create = [&](set_or_rel kind) {
    policies policy(kind);
    if (setting("pessimistic", 0)) policy.setPessimistic();
    return forest::create(variables, kind, range_type::BOOLEAN, edge_labeling::MULTI_TERMINAL, policy);
  };
  return {create(SET), create(RELATION)};
}

/* `row` is the value of the unprimed variable, for a node of a primed one. */
static node_handle reduce(forest *in, unpacked_node *unpacked, int row = -1) {
  edge_value none;
  node_handle node;
  in->createReducedNode(unpacked, none, node, row);
  return node;
}

/* Makes a node with one edge, which takes over the reference to `child`. */
static node_handle make_singleton(forest *in, int level, int index, node_handle child, int row = -1) {
  unpacked_node *unpacked = unpacked_node::newWritable(in, level, 1, SPARSE_ONLY);
  unpacked->setSparse(0, index, child);
  return reduce(in, unpacked, row);
}

/* Takes over the reference to `node`. */
static dd_edge to_edge(forest *in, node_handle node) {
  dd_edge edge(in);
  edge.set(node);
  return edge;
}

/* With `keeps_unknown`, a firing that leaves the known local states leads to the value that follows theirs. */
static dd_edge build_event(const Net &net, const Event &event, forest *relations, bool keeps_unknown) {
  node_handle below = relations->handleForValue(true);
  static Tokens tokens;
  for (const LocalEvent &local : event) {
    const Level &level = net.levels[local.level];
    unpacked_node *rows = unpacked_node::newWritable(relations, local.level, FULL_ONLY);
    for (int from = 0; from < level.size(); from++) {
      if (!local.is_enabled(level.state(from))) continue;
      tokens.assign(level.state(from), level.state(from + 1));
      local.fire(tokens);
      int to = level.find(tokens);
      if (to < level.size() || keeps_unknown)
        rows->setFull(from, make_singleton(relations, -local.level, to, relations->linkNode(below), from));
    }
    relations->unlinkNode(below);
    below = reduce(relations, rows);
  }
  return to_edge(relations, below);
}

static dd_edge saturate(const Net &net, Forests forests, bool keeps_unknown) {
  node_handle marking = forests.sets->handleForValue(true);
  for (int k = 1; k <= net.top(); k++)
    marking = make_singleton(forests.sets, k, net.levels[k].find(net.levels[k].initial), marking);
  dd_edge initial = to_edge(forests.sets, marking), reachable(forests.sets);

  /* The operation owns the relation, and the library owns the operation. */
  pregen_relation *relation = setting("by_levels", 0) ? new pregen_relation(forests.relations)
                                                      : new pregen_relation(forests.relations, net.events.size() + 1);
  for (const Event &event : net.events)
    relation->addToRelation(build_event(net, event, forests.relations, keeps_unknown));
  /* Each event is at its top level already, and splitting crashes in MEDDLY 0.18.1. */
  relation->finalize(pregen_relation::None);
  SATURATION_FORWARD(forests.sets, relation, forests.sets)->compute(initial, reachable);
  return reachable;
}
