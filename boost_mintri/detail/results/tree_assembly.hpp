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

/// The clique tree of the whole graph, kept up to date with a source. The bags stay where the
/// atoms' engines write them, and an update only says which have changed. It depends on where the
/// source stands, and not on when it was read before.
class tree_assembly : boost::noncopyable {
public:
    /// With every atom at its root.
    explicit tree_assembly(const planned_graph& g)
        : m_plan(g.atoms()), m_layout(g.layout()), m_parts(m_layout.above.size()),
          m_first_node(m_layout.first_node), m_tree{{}, m_layout.resting.links} {
        for (vertex part = 0; part < m_parts.size(); ++part) {
            rest(part);
            m_parts[part].host = part == 0 ? 0 : resting_host(part);
        }
        for (vertex joint = 0; joint < m_layout.joints.size(); ++joint) {
            m_host.push_back(resting_host(m_layout.hangers[joint][0]));
        }
    }

    /// For a source that is read many times. The edits are numbered on from `serial`.
    void follow(std::uint64_t serial) {
        m_edit.serial = serial;
        m_remembered.resize(std::min(m_plan.atoms.size(), most_remembered));
        make_room();
        if (!m_remembered.empty() &&
            m_remembered[0].written().watch(m_layout.joints, 0, m_layout.first_joint[1])) {
            m_first_part = &m_parts[m_layout.part_of[0]];
            m_first_part_start = &m_first_node[m_layout.part_of[0]];
        }
    }

    const tree_edit& edit() const { return m_edit; }

    /// Whether most of what it has stored is out of date, so that a new assembly is due.
    bool is_wasteful() const { return m_stored.size() / 4 > size(); }

    /// If this throws, the assembly is of no more use.
    BOOST_FORCEINLINE void update(const triangulation_source& source) {
        ++m_edit.serial;
        m_edit.old_tail = m_edit.new_tail = 0;
        m_tree.links.start_changes();
        const atom_source* const mover = source.sole_mover();
        const bool is_written = mover != nullptr && m_first_part != nullptr &&
                                m_first_part->tree != nullptr &&
                                mover->write_tree(m_remembered[0].written());
        if (!is_written || !replace_last_bags()) {
            update_all(source, is_written);
        }
    }

    const rooted_tree& links() const { return m_tree.links; }

    /// The bags are copied only for those who ask, from the first that is out of date.
    const clique_tree& tree() {
        m_tree.bags.truncate(m_copied_nodes);
        const auto later =
            std::upper_bound(m_first_node.begin(), m_first_node.end(), m_copied_nodes);
        for (auto part = static_cast<vertex>(later - m_first_node.begin() - 1);
             m_tree.size() < size();) {
            part = copy_bags(part, m_tree.size() - m_first_node[part]);
        }
        m_copied_nodes = size();
        return m_tree;
    }

private:
    /// No odometer lives to turn a later digit.
    static constexpr std::size_t most_remembered = 64;

    /// Room beyond what the roots need, in vertices. It covers any tree of a few hundred vertices.
    static constexpr std::size_t spare_room = 1U << 18U;

    struct part_state {
        const hanging_tree* tree = nullptr; // if it is a remembered atom, away from its root
        vertex stored = no_vertex;          // if it is another such atom: its first stored bag
        vertex size = 0;
        vertex kept = 0; // bags, in its latest move
        vertex host = 0; // among the bags of the part above
    };

    vertex size() const { return m_first_node.back(); }

    BOOST_FORCEINLINE bag_reference bag(vertex part, vertex i) const {
        const part_state& state = m_parts[part];
        if (state.tree != nullptr) {
            return state.tree->bag(i);
        }
        return state.stored != no_vertex ? m_stored[state.stored + i]
                                         : m_layout.resting.bags[m_layout.first_node[part] + i];
    }

    /// The node that is the parent of a part's i-th bag.
    BOOST_FORCEINLINE vertex parent(vertex part, vertex i) const {
        const part_state& state = m_parts[part];
        if (i == 0) {
            return m_first_node[m_layout.above[part]] + state.host;
        }
        if (state.tree != nullptr) {
            return m_first_node[part] + state.tree->parent(i);
        }
        const vertex resting = m_layout.first_node[part];
        return m_first_node[part] + (state.stored != no_vertex
                                         ? m_stored_parent[state.stored + i]
                                         : m_layout.resting.links.parent(resting + i) - resting);
    }

    /// The usual step of a listing: the first atom, which is small, has changed its last bags but
    /// not their number. Returns false if it has done more.
    BOOST_FORCEINLINE bool replace_last_bags() {
        hanging_tree& tree = m_remembered[0];
        if (tree.size() != m_first_part->size || !tree.still_hangs()) {
            return false;
        }
        const vertex first = *m_first_part_start;
        const vertex end = tree.size();
        vertex i = tree.written().take_kept();
        m_copied_nodes = std::min(m_copied_nodes, first + i);
        const atom_tree::small_bag* node = tree.written().nodes() + i;
        const vertex* const among = tree.written().sorted_vertices();
        m_edit.changed.resize(end - i);
        for (tree_edit::new_bag* next = m_edit.changed.begin(); i < end; ++i, ++node) {
            *next++ = {first + i, {among, node->all, node->size}};
            m_tree.links.set_parent(first + i, first + tree.place_of(node->parent));
            for (word joints = node->watched; joints != 0; joints &= joints - 1) {
                move_hangers(lowest_bit(joints), first, i);
            }
        }
        return true;
    }

    /// If `is_written`, only the first atom has moved, and its tree is up to date.
    BOOST_NOINLINE void update_all(const triangulation_source& source, bool is_written) {
        m_moved.clear();
        source.list_moved(m_moved, std::exchange(m_is_fresh, false));
        m_first_resized = no_vertex;
        m_last_resized = 0;
        m_edit.changed.resize(0);
        for (const vertex atom : m_moved) {
            read_atom(source, atom, is_written);
        }
        if (m_first_resized != no_vertex) {
            renumber();
        }
        for (const vertex atom : m_moved) {
            const vertex part = m_layout.part_of[atom];
            note_changes(part, part < m_first_resized || part > m_last_resized
                                   ? m_parts[part].kept
                                   : m_parts[part].size);
        }
    }

    void make_room() {
        std::size_t bags = size();
        std::size_t spare = 0;
        for (std::size_t i = 0; i < m_remembered.size(); ++i) {
            const rooted_atom& atom = m_plan.atoms[i];
            const std::size_t members =
                std::min(atom.size() * atom.total_weight(), spare_room - spare);
            m_remembered[i].written().reset(atom);
            m_remembered[i].reserve(atom.size(), members);
            bags += atom.size();
            spare += members;
            m_edit.vertex_room = std::max(m_edit.vertex_room, atom.total_weight());
        }
        m_edit.bag_room = bags;
        m_edit.vertex_room = std::min(m_edit.vertex_room, spare_room / (bags + 1));
        m_edit.changed.reserve(bags);
        m_tree.bags.reserve(bags, m_layout.resting.bags.member_count() + spare);
        m_tree.links.reserve(bags);
        m_moved.reserve(m_remembered.size());
    }

    void rest(vertex part) {
        m_parts[part] = {nullptr, no_vertex,
                         m_layout.first_node[part + 1] - m_layout.first_node[part], 0,
                         m_parts[part].host};
    }

    vertex resting_host(vertex part) const {
        return m_layout.resting.links.parent(m_layout.first_node[part]) -
               m_layout.first_node[m_layout.above[part]];
    }

    /// The nodes keep their old numbers until all atoms are read.
    BOOST_FORCEINLINE void read_atom(const triangulation_source& source, vertex atom,
                                     bool is_written) {
        const vertex part = m_layout.part_of[atom];
        part_state& state = m_parts[part];
        const bool is_remembered = atom < m_remembered.size();
        hanging_tree& tree = is_remembered ? m_remembered[atom] : borrowed_for(atom);
        const bool is_away = is_written || source.write_tree(atom, tree.written());
        if (is_away) {
            const vertex kept = tree.hang_by(m_layout.own_joint[atom]);
            state.kept = state.tree != nullptr ? kept : 0;
            state.size = tree.size();
            is_remembered ? void(state.tree = &tree) : store(tree, state);
        } else {
            rest(part);
        }
        const vertex first = m_first_node[part];
        m_copied_nodes = std::min(m_copied_nodes, first + state.kept);
        if (first + state.size != m_first_node[part + 1]) {
            m_first_resized = std::min(m_first_resized, part);
            m_last_resized = std::max(m_last_resized, part);
        }
        for (vertex j = m_layout.first_joint[atom]; j < m_layout.first_joint[atom + 1]; ++j) {
            if (m_host[j] >= state.kept) {
                move_hangers(j, first,
                             is_away ? tree.host_of(m_layout.joints[j])
                                     : resting_host(m_layout.hangers[j][0]));
            }
        }
    }

    BOOST_FORCEINLINE void move_hangers(vertex joint, vertex first, vertex host) {
        if (std::exchange(m_host[joint], host) != host) {
            for (const vertex hanger : m_layout.hangers[joint]) {
                m_parts[hanger].host = host;
                m_tree.links.set_parent(m_first_node[hanger], first + host);
            }
        }
    }

    BOOST_NOINLINE hanging_tree& borrowed_for(vertex atom) {
        m_borrowed.written().reset(m_plan.atoms[atom]);
        return m_borrowed;
    }

    BOOST_NOINLINE void store(const hanging_tree& tree, part_state& state) {
        state.stored = m_stored.size();
        tree.append_bags(0, m_stored);
        for (vertex i = 0; i < tree.size(); ++i) {
            m_stored_parent.push_back(tree.parent(i));
        }
    }

    /// The bags between the first and the last change of size count as changed, and the rest shift.
    BOOST_NOINLINE void renumber() {
        m_edit.old_tail = m_first_node[m_last_resized + 1];
        for (vertex part = m_first_resized; part < m_parts.size(); ++part) {
            m_first_node[part + 1] = m_first_node[part] + m_parts[part].size;
        }
        m_edit.new_tail = m_first_node[m_last_resized + 1];
        m_tree.links.resize(size());
        for (vertex part = m_first_resized; part <= m_last_resized; ++part) {
            note_changes(part, part == m_first_resized ? m_parts[part].kept : 0);
        }
        for (vertex part = m_last_resized + 1; part < m_parts.size(); ++part) {
            for (vertex i = 0; i < m_parts[part].size; ++i) {
                m_tree.links.set_parent(m_first_node[part] + i, parent(part, i));
            }
        }
    }

    /// For a part's bags from the i-th on.
    BOOST_FORCEINLINE void note_changes(vertex part, vertex i) {
        const bool is_followed = m_edit.bag_room != 0;
        for (const vertex first = m_first_node[part], end = m_parts[part].size; i < end; ++i) {
            m_tree.links.set_parent(first + i, parent(part, i));
            if (is_followed) {
                m_edit.changed.push_back({first + i, bag(part, i)});
            }
        }
    }

    /// Appends a part's bags from the i-th on, with any that rest beside them. Returns the next
    /// part.
    vertex copy_bags(vertex part, vertex i) {
        const part_state& state = m_parts[part];
        vertex next = part + 1;
        if (state.tree != nullptr) {
            state.tree->append_bags(i, m_tree.bags);
        } else if (state.stored != no_vertex) {
            m_tree.bags.append(m_stored, state.stored + i, state.stored + state.size);
        } else {
            while (next < m_parts.size() && m_parts[next].tree == nullptr &&
                   m_parts[next].stored == no_vertex) {
                ++next;
            }
            m_tree.bags.append(m_layout.resting.bags, m_layout.first_node[part] + i,
                               m_layout.first_node[next]);
        }
        return next;
    }

    const plan& m_plan;
    const atom_layout& m_layout;
    std::vector<part_state> m_parts;
    vertex_list m_first_node; // by part, and then the size of the tree
    vertex_list m_host;       // by joint, as that of its hangers
    std::vector<hanging_tree> m_remembered;
    part_state* m_first_part = nullptr; // that of the first atom, if its tree watches its joints
    const vertex* m_first_part_start = nullptr;
    hanging_tree m_borrowed;
    vertex_sets m_stored; // the bags of the atoms that are not remembered
    flat_list<vertex> m_stored_parent;

    clique_tree m_tree;
    vertex m_copied_nodes = 0; // its bags hold up to this one

    bool m_is_fresh = true;
    tree_edit m_edit;
    vertex_list m_moved;
    vertex m_first_resized = no_vertex; // parts, in the latest update
    vertex m_last_resized = 0;
};

} // namespace boost_mintri::detail

#endif
