// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_ATOM_FOREST_HPP
#define BOOST_MINTRI_DETAIL_FOREST_ATOM_FOREST_HPP

#include <boost_mintri/detail/bits/vertex_weights.hpp>
#include <boost_mintri/detail/control/memory_budget.hpp>
#include <boost_mintri/detail/control/run_control.hpp>

#include <boost/config.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Triangulations of one atom, as the derivations of an acyclic AND/OR graph.
///
/// A *block* is a part of the atom that is still to be triangulated, and has one or more *choices*.
/// A choice is a bag and the smaller blocks that it leaves, its *children*. Blocks are numbered
/// from the leaves up, so the last is the whole atom. A child with a single derivation is *fixed*,
/// and counts as part of its choice; the others are *open*. A derivation is thus given by one
/// choice for the root and for each open block that it reaches.
class atom_forest {
public:
    using index = std::uint32_t;
    using index_range = boost::iterator_range<const index*>;
    using bag_range = boost::iterator_range<const std::uint16_t*>;

    /// Without blocks, and so without triangulations.
    explicit atom_forest(weighted_graph graph)
        : m_graph(std::move(graph.rows)), m_weights(std::move(graph.weights)) {}

    vertex atom_size() const { return m_graph.size(); }
    bool empty() const { return block_count() == 0; }
    index block_count() const { return static_cast<index>(m_first_choice.size() - 1); }
    index root() const { return block_count() - 1; }
    index first_choice(index block) const { return m_first_choice[block]; }
    index end_of_choices(index block) const { return m_first_choice[block + 1]; }

    index_range fixed_children(index c) const {
        return children(m_choices[c].children, m_choices[c].open_children);
    }
    index_range open_children(index c) const {
        return children(m_choices[c].open_children, m_choices[c + 1].children);
    }

    /// What the odometer asks of a choice at every step, in one place.
    struct sequel {
        index first = 0; // the choices of the first open child; none without one
        index end = 0;
        index later_children = 0; // open ones
    };

    const sequel* sequels() const { return m_sequels.data(); }

    /// First the vertices that are not in the block's separator.
    bag_range bag(index c) const {
        return {m_bags.data() + m_choices[c].bag, m_bags.data() + m_choices[c + 1].bag};
    }

    bag_range own_vertices(index c) const {
        return {bag(c).begin(), bag(c).begin() + m_choices[c].own};
    }
    bag_range separator(index c) const { return {own_vertices(c).end(), bag(c).end()}; }

    std::size_t weight_of(bag_range classes) const {
        std::size_t weight = 0;
        for (const vertex v : classes) {
            weight += m_weights[v];
        }
        return weight;
    }

    /// Both include the fixed children, and count all twins.
    std::size_t fill_size(index c) const { return m_choices[c].fill_size; }
    int width(index c) const { return m_choices[c].width; }

    /// Calls `f(u, v, is_fill)` for each pair of the bag that is not within the block's separator.
    template <class Function>
    void for_each_own_pair(index c, Function f) const {
        const bag_range members = bag(c);
        for (const auto* v = members.begin(); v != members.begin() + m_choices[c].own; ++v) {
            const const_row<any_words> neighbours = m_graph[*v];
            for (const auto* u = v + 1; u != members.end(); ++u) {
                f(*v, *u, !neighbours.contains(*u));
            }
        }
    }

    /// Calls `f` with `c` and with the choices of its fixed descendants, parents first.
    template <class Function>
    // NOLINTNEXTLINE(misc-no-recursion): see branch_to
    BOOST_FORCEINLINE void for_each_with_fixed(index c, Function& f) const {
        for (;;) {
            f(c);
            const index_range fixed = fixed_children(c);
            if (fixed.empty()) {
                return;
            }
            for (const index* block = fixed.begin(); block + 1 != fixed.end(); ++block) {
                branch_to(*block, f);
            }
            c = first_choice(fixed.back());
        }
    }

    /// With the fixed children, and each vertex as `name(v)`.
    template <class Name>
    void append_fill(index c, edge_list& edges, Name name) const {
        const std::size_t size = edges.size();
        edges.resize(size + fill_size(c) + 1);
        auto out = edges.begin() + static_cast<std::ptrdiff_t>(size);
        auto append = [&](index next) {
            auto last = out;
            for_each_own_pair(next, [&](vertex u, vertex v, bool is_fill) {
                *last = {name(u), name(v)};
                last += is_fill ? 1 : 0;
            });
            out = last;
        };
        for_each_with_fixed(c, append);
        edges.erase(out, edges.end());
    }

    void append_fill(index c, edge_list& edges) const {
        append_fill(c, edges, [](vertex v) { return v; });
    }

    /// The largest width of any derivation.
    int widest() const {
        int most = -1;
        for (index c = 0; c + 1 < m_choices.size(); ++c) {
            most = std::max(most, width(c));
        }
        return most;
    }

    /// Spares the copying of growth where the sizes are known.
    void reserve(std::size_t choices, std::size_t children, std::size_t bag_vertices,
                 memory_account& account) {
        account.make_room(m_choices, choices);
        account.make_room(m_sequels, choices);
        account.make_room(m_children, children);
        account.make_room(m_bags, bag_vertices);
    }

    /// With all twins.
    struct bag_size {
        std::size_t vertices;
        std::size_t own_fill;
    };

    /// Adds to the block that the next `end_block` closes. `blocks` is reordered. Without `size`,
    /// it takes time quadratic in the bag.
    template <class Own, class Separator>
    void add_choice(const Own& own, const Separator& separator, std::vector<index>& blocks,
                    memory_account& account, std::optional<bag_size> size = std::nullopt) {
        const auto c = static_cast<index>(m_choices.size() - 1);
        add_to_bag(own, account);
        m_choices[c].own = static_cast<std::uint16_t>(m_bags.size() - m_choices[c].bag);
        account.make_room(m_bags, separator.size());
        m_bags.insert(m_bags.end(), separator.begin(), separator.end());
        close_choice(c, blocks, account);
        sum_up(c, size ? *size : size_by_pairs(c));
    }

    index end_block(memory_account& account) {
        account.make_room(m_first_choice, 1);
        m_first_choice.push_back(static_cast<index>(m_choices.size() - 1));
        return root();
    }

private:
    /// Its ranges end where those of the next begin.
    struct choice {
        index children = 0;
        index open_children = 0;
        index bag = 0;
        std::uint32_t fill_size = 0;
        std::uint16_t own = 0;
        std::uint16_t width = 0;
    };

    index_range children(index first, index last) const {
        return {m_children.data() + first, m_children.data() + last};
    }

    /// The largest child comes last and does not recurse, so the depth is logarithmic.
    template <class Function>
    BOOST_NOINLINE void branch_to(index block, Function& f) const { // NOLINT(misc-no-recursion)
        for_each_with_fixed(first_choice(block), f);
    }

    bool is_fixed(index block) const {
        return first_choice(block) + 1 == end_of_choices(block) &&
               open_children(first_choice(block)).empty();
    }

    template <class Set>
    void add_to_bag(const Set& set, memory_account& account) {
        for (const vertex v : set) {
            account.make_room(m_bags, 1);
            m_bags.push_back(static_cast<std::uint16_t>(v));
        }
    }

    void close_choice(index c, std::vector<index>& blocks, memory_account& account) {
        std::sort(blocks.begin(), blocks.end());
        account.make_room(m_children, blocks.size());
        for (const bool fixed : {true, false}) {
            m_choices[c].open_children = static_cast<index>(m_children.size());
            for (const index block : blocks) {
                if (is_fixed(block) == fixed) {
                    m_children.push_back(block);
                }
            }
        }
        account.make_room(m_choices, 1);
        m_choices.push_back(
            {static_cast<index>(m_children.size()), 0, static_cast<index>(m_bags.size())});
        const index_range open = open_children(c);
        account.make_room(m_sequels, 1);
        m_sequels.push_back(open.empty()
                                ? sequel{}
                                : sequel{first_choice(open.front()), end_of_choices(open.front()),
                                         static_cast<index>(open.size() - 1)});
    }

    bag_size size_by_pairs(index c) const {
        bag_size size{weight_of(bag(c)), 0};
        for_each_own_pair(c, [&](vertex u, vertex v, bool is_fill) {
            size.own_fill += is_fill ? m_weights[u] * m_weights[v] : 0;
        });
        return size;
    }

    void sum_up(index c, bag_size size) {
        std::size_t fill = size.own_fill;
        int widest = static_cast<int>(size.vertices) - 1;
        for (const index block : fixed_children(c)) {
            fill += fill_size(first_choice(block));
            widest = std::max(widest, width(first_choice(block)));
        }
        m_choices[c].fill_size = static_cast<std::uint32_t>(fill);
        m_choices[c].width = static_cast<std::uint16_t>(widest);
    }

    dense_graph m_graph;
    vertex_list m_weights;
    std::vector<index> m_first_choice{0};
    std::vector<choice> m_choices{1};
    std::vector<sequel> m_sequels; // by choice
    std::vector<index> m_children;
    std::vector<std::uint16_t> m_bags;
};

/// Whether a set of an atom's vertices may be a bag, or if not `is_bag`, may lie in one. Without a
/// test, all pass.
struct bag_filter {
    std::function<bool(const vertex_list&, bool is_bag, run_control&)> test;
    bool is_shareable = true; // threads may call it at once

    explicit operator bool() const { return test != nullptr; }
    unsigned threads(const run_control& control) const {
        return is_shareable ? control.threads() : 1;
    }

    template <class Set>
    bool passes(const Set& set, bool is_bag, run_control& control) const {
        return !test || test(list_of(set), is_bag, control);
    }
};

using shared_forest = std::shared_ptr<const atom_forest>;

} // namespace boost_mintri::detail

#endif
