/* The answers that MEDDLY has no operation for. Each visits every node of the reachable set once. */

/* Calls `visit(index, child)` for each edge of `node` that does not lead to the empty set. */
template <typename Visit> static void for_each_edge(forest *sets, node_handle node, Visit visit) {
  unpacked_node *edges = unpacked_node::newFromNode(sets, node, SPARSE_ONLY);
  for (unsigned at = 0; at < edges->getSize(); at++) visit(edges->index(at), edges->down(at));
  unpacked_node::Recycle(edges);
}

/* Lists the nodes under `root`, each after its children. No level is skipped, so the reverse of a queue does it. */
static std::vector<node_handle> list_bottom_up(const dd_edge &root) {
  forest *sets = root.getForest();
  std::vector<node_handle> nodes = {root.getNode()};
  std::vector<bool> is_listed(sets->getLastNode() + 1);
  for (size_t at = 0; at < nodes.size(); at++)
    for_each_edge(sets, nodes[at], [&](int, node_handle child) {
      if (forest::isTerminalNode(child) || is_listed[child]) return;
      is_listed[child] = true;
      nodes.push_back(child);
    });
  std::reverse(nodes.begin(), nodes.end());
  return nodes;
}

struct TokenBounds {
  long long in_place, per_marking;
};

static TokenBounds find_token_bounds(const Net &net, forest *sets, const std::vector<node_handle> &nodes) {
  long long in_place = 0;
  std::vector<long long> most_below(sets->getLastNode() + 1);
  for (node_handle node : nodes) {
    const Level &level = net.levels[sets->getNodeLevel(node)];
    for_each_edge(sets, node, [&](int index, node_handle child) {
      long long total = forest::isTerminalNode(child) ? 0 : most_below[child];
      for (const int32_t *tokens = level.state(index); tokens < level.state(index + 1); tokens++) {
        total += *tokens;
        in_place = std::max<long long>(in_place, *tokens);
      }
      most_below[node] = std::max(most_below[node], total);
    });
  }
  return {in_place, most_below[nodes.back()]};
}

/* The markings in which `event` is enabled on all its levels but the top one. */
static dd_edge build_guard_below_top(const Net &net, const Event &event, forest *sets) {
  node_handle below = sets->handleForValue(true);
  for (size_t at = 0; at + 1 < event.size(); at++) {
    const Level &level = net.levels[event[at].level];
    unpacked_node *values = unpacked_node::newWritable(sets, event[at].level, FULL_ONLY);
    int enabling = 0;
    for (int index = 0; index < level.size(); index++)
      if (event[at].is_enabled(level.state(index))) {
        values->setFull(index, sets->linkNode(below));
        enabling++;
      }
    /* A level on which the event needs nothing is skipped, so that a difference need not go down to it. */
    if (enabling == level.size()) values->setFull(level.size(), sets->linkNode(below));
    sets->unlinkNode(below);
    below = reduce(sets, values);
  }
  return to_edge(sets, below);
}

/* Removes the markings that enable an event at the event's top level, so that no difference starts at the root. */
static bool has_deadlock(const Net &net, forest *sets, const std::vector<node_handle> &nodes) {
  std::vector<std::vector<std::pair<const LocalEvent *, dd_edge>>> guards(net.top() + 1);
  for (const Event &event : net.events) {
    if (event.empty()) return false;
    guards[event.back().level].emplace_back(&event.back(), build_guard_below_top(net, event, sets));
  }
  binary_operation *difference = build(DIFFERENCE, sets, sets, sets);
  std::vector<node_handle> dead(sets->getLastNode() + 1);
  edge_value none;
  for (node_handle node : nodes) {
    int k = sets->getNodeLevel(node);
    unpacked_node *kept = unpacked_node::newWritable(sets, k, FULL_ONLY);
    for_each_edge(sets, node, [&](int index, node_handle child) {
      node_handle rest = forest::isTerminalNode(child) ? child : sets->linkNode(dead[child]);
      for (const auto &guard : guards[k]) {
        if (rest == 0 || !guard.first->is_enabled(net.levels[k].state(index))) continue;
        node_handle before = rest;
        difference->compute(k - 1, ~0u, none, before, none, guard.second.getNode(), none, rest);
        sets->unlinkNode(before);
      }
      kept->setFull(index, rest);
    });
    dead[node] = reduce(sets, kept);
  }
  return dead[nodes.back()] != 0;
}
