// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_TREE_ASSEMBLY_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_TREE_ASSEMBLY_HPP

#include <boost_mintri/detail/results/hanging_tree.hpp>
#include <boost_mintri/detail/results/planned_graph.hpp>
#include <boost_mintri/detail/results/tree_edit.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>

#include <boost/config.hpp>
#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The clique tree of the whole graph, kept up to date with a source by rewriting the bags that
/// have changed. It depends on where the source stands, and not on when it was read before.
class tree_assembly : boost::noncopyable {
public:
    /// With every atom at its root.
    explicit tree_assembly(const planned_graph& g)
        : m_plan(g.atoms()), m_layout(g.layout()), m_tree(m_layout.resting),
          m_first_node(m_layout.first_node), m_host(m_layout.above.size()),
          m_linked_parts(m_host.size()), m_linked_nodes(m_tree.size()) {
        for (vertex part = 0; part < m_host.size(); ++part) {
            m_host[part] = resting_host(part);
            append_resting_parents(part, m_local_parent);
        }
    }

    /// For a source that is read many times. The edits are numbered on from `serial`.
    void follow(std::uint64_t serial) {
        m_edit.serial = serial;
        m_remembered.resize(std::min(m_plan.atoms.size(), most_remembered));
        make_room();
    }

    const vertex_sets& bags() const { return m_tree.bags; }
    const tree_edit& edit() const { return m_edit; }

    /// If this throws, the assembly is of no more use.
    void update(const triangulation_source& source) {
        m_moved.clear();
        source.list_moved(m_moved, std::exchange(m_is_fresh, false));
        ++m_edit.serial;
        m_edit.first = m_edit.old_end = m_edit.new_end = 0;
        if (m_moved.size() > 1) {
            std::sort(m_moved.begin(), m_moved.end(), [&](vertex a, vertex b) {
                return m_layout.part_of[a] < m_layout.part_of[b];
            });
        }
        if (!m_moved.empty()) {
            rewrite(source);
        }
    }

    /// The links are worked out only for those who ask, from the first bag that has changed.
    const clique_tree& tree() {
        m_tree.links.truncate(m_linked_nodes);
        const vertex* const first = m_first_node.data();
        std::size_t part = m_linked_parts;
        m_tree.links.extend(m_tree.size(), [&](vertex node) {
            part += node == first[part + 1] ? 1 : 0;
            return node > first[part] ? first[part] + m_local_parent[node]
                                      : first[m_layout.above[part]] + m_host[part];
        });
        m_linked_parts = m_host.size();
        m_linked_nodes = m_tree.size();
        return m_tree;
    }

private:
    /// No odometer lives to turn a later digit.
    static constexpr std::size_t most_remembered = 64;

    /// Room beyond what the roots need, in vertices. It covers any tree of a few hundred vertices.
    static constexpr std::size_t spare_room = 1U << 18U;

    struct remembered_atom {
        hanging_tree tree;
        bool is_shown = false; // otherwise the atom's bags are those of its root
    };

    void make_room() {
        std::size_t bags = m_tree.size();
        std::size_t spare = 0;
        for (std::size_t i = 0; i < m_remembered.size(); ++i) {
            const rooted_atom& atom = m_plan.atoms[i];
            const std::size_t members =
                std::min(atom.size() * atom.total_weight(), spare_room - spare);
            m_remembered[i].tree.written().reset(atom);
            m_remembered[i].tree.reserve(atom.size(), members);
            bags += atom.size();
            spare += members;
            m_edit.vertex_room = std::max(m_edit.vertex_room, atom.total_weight());
        }
        m_edit.bag_room = bags;
        m_edit.vertex_room = std::min(m_edit.vertex_room, spare_room / (bags + 1));
        for (vertex_sets* sets : {&m_tree.bags, &m_new_bags}) {
            sets->reserve(bags, m_tree.bags.member_count() + spare);
        }
        m_tree.links.reserve(bags);
        m_local_parent.reserve(bags);
        m_new_parents.reserve(bags);
        m_moved.reserve(m_remembered.size());
    }

    vertex resting_host(vertex part) const {
        const vertex top = m_layout.first_node[part];
        return part == 0
                   ? 0
                   : m_layout.resting.links.parent(top) - m_layout.first_node[m_layout.above[part]];
    }

    void append_resting_parents(vertex part, flat_list<vertex>& parents) const {
        const vertex first = m_layout.first_node[part];
        for (vertex node = first; node < m_layout.first_node[part + 1]; ++node) {
            parents.push_back(node == first ? 0 : m_layout.resting.links.parent(node) - first);
        }
    }

    /// Replaces one run of bags: from the first that has changed to the end of the last moved atom.
    void rewrite(const triangulation_source& source) {
        vertex part = m_layout.part_of[m_moved.front()];
        m_linked_parts = std::min<std::size_t>(m_linked_parts, part);
        const auto [tree, kept] = read_atom(source, m_moved.front(), true);
        const vertex first = m_first_node[part] + kept;
        if (m_moved.size() == 1 && tree != nullptr && tree->is_upright()) {
            splice(first, part, tree->written().bags(), tree->written().parents(), kept);
            return;
        }
        m_new_bags.truncate(0);
        m_new_parents.resize(0);
        append_part(part, tree, kept);
        for (auto next = m_moved.begin() + 1; next != m_moved.end();) {
            const vertex old_start = m_first_node[++part];
            m_first_node[part] = first + m_new_bags.size();
            if (part == m_layout.part_of[*next]) {
                append_part(part, read_atom(source, *next++, false).first, 0);
                continue;
            }
            m_new_bags.append(m_tree.bags, old_start, m_first_node[part + 1]);
            for (vertex node = old_start; node < m_first_node[part + 1]; ++node) {
                m_new_parents.push_back(m_local_parent[node]);
            }
        }
        splice(first, part, m_new_bags, m_new_parents, 0);
    }

    /// The given bags, without the first `skipped`, take the place of those from `first` to the end
    /// of `last_part`.
    BOOST_FORCEINLINE void splice(vertex first, vertex last_part, const vertex_sets& bags,
                                  const flat_list<vertex>& parents, vertex skipped) {
        const vertex old_end = m_first_node[last_part + 1];
        const vertex count = bags.size() - skipped;
        m_tree.bags.replace(first, old_end, bags, skipped, bags.size());
        std::copy_n(parents.begin() + skipped, count,
                    m_local_parent.resize_range(first, old_end, count));
        if (const vertex shift = first + count - old_end; shift != 0) {
            std::for_each(m_first_node.begin() + last_part + 1, m_first_node.end(),
                          [shift](vertex& later) { later += shift; });
        }
        m_linked_nodes = std::min(m_linked_nodes, first);
        m_edit.first = first;
        m_edit.old_end = old_end;
        m_edit.new_end = first + count;
    }

    /// The atom's tree, or null if that is its root's, and how many of its first bags can stay if
    /// they `may_stay`. It finds new hosts for the parts that hung on the others.
    BOOST_FORCEINLINE std::pair<hanging_tree*, vertex> read_atom(const triangulation_source& source,
                                                                 vertex i, bool may_stay) {
        remembered_atom& atom = i < m_remembered.size() ? m_remembered[i] : borrowed_for(i);
        const bool was_shown =
            std::exchange(atom.is_shown, source.write_tree(i, atom.tree.written()));
        if (!atom.is_shown) {
            for (const vertex hanger : m_layout.hangers[i]) {
                m_host[hanger] = resting_host(hanger);
            }
            return {nullptr, 0};
        }
        const vertex unchanged = atom.tree.hang_by(m_layout.own_joint[i]);
        const vertex kept = was_shown && may_stay ? unchanged : 0;
        std::size_t joint = m_layout.hangers.start(i);
        for (const vertex hanger : m_layout.hangers[i]) {
            if (m_host[hanger] >= kept) {
                m_host[hanger] = atom.tree.host_of(m_layout.hanger_joints[joint]);
            }
            ++joint;
        }
        return {&atom.tree, kept};
    }

    void append_part(vertex part, const hanging_tree* tree, vertex skipped) {
        if (tree == nullptr) {
            m_new_bags.append(m_layout.resting.bags, m_layout.first_node[part],
                              m_layout.first_node[part + 1]);
            append_resting_parents(part, m_new_parents);
            return;
        }
        tree->append_bags(skipped, m_new_bags);
        for (vertex node = skipped; node < tree->size(); ++node) {
            m_new_parents.push_back(tree->parent(node));
        }
    }

    remembered_atom& borrowed_for(vertex i) {
        m_borrowed.tree.written().reset(m_plan.atoms[i]);
        m_borrowed.is_shown = false;
        return m_borrowed;
    }

    const plan& m_plan;
    const atom_layout& m_layout;
    clique_tree m_tree;
    flat_list<vertex> m_local_parent; // by node, among the bags of its part
    vertex_list m_first_node;         // by part, and then the size of the tree
    vertex_list m_host;               // by part, among the bags of the part above
    std::vector<remembered_atom> m_remembered;
    remembered_atom m_borrowed;

    // The links hold up to this node, which lies in this part.
    std::size_t m_linked_parts;
    vertex m_linked_nodes;

    bool m_is_fresh = true;
    tree_edit m_edit;
    vertex_list m_moved;
    vertex_sets m_new_bags;
    flat_list<vertex> m_new_parents;
};

} // namespace boost_mintri::detail

#endif
