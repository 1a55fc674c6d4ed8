// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CHORDAL_BAG_RULES_HPP
#define BOOST_MINTRI_DETAIL_CHORDAL_BAG_RULES_HPP

#include <boost_mintri/detail/chordal/tree_parts.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>
#include <boost_mintri/detail/graph/twins.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// What the filters ask of each bag, in the vertices of the graph.
struct bag_rules {
    std::optional<int> max_width;
    vertex_sets apart;                                   // each sorted, and without repeats
    std::vector<std::function<bool(vertex_span)>> tests; // of a sorted bag
};

/// The rules as they bear on some of the graph's vertices, merged into classes. Twins lie in the
/// same bags of a minimal triangulation, so a rule that tells them apart still sees them all.
/// Without rules it lets everything pass. Threads may share it.
class bag_check {
public:
    bag_check() = default;

    bag_check(bag_rules rules, vertex size)
        : m_rules(std::make_shared<bag_rules>(std::move(rules))),
          m_largest_bag(m_rules->max_width
                            ? static_cast<std::size_t>(std::max(*m_rules->max_width, -1)) + 1
                            : any_size),
          m_classes(std::make_shared<own_classes>(
              own_classes{{all_vertices(size), {}}, {}, m_rules->apart.holders(size)})) {}

    explicit operator bool() const { return m_rules != nullptr; }
    /// There must be some.
    const bag_rules& rules() const { return *m_rules; }
    bool has_tests() const { return m_rules && !m_rules->tests.empty(); }
    /// Whether the size of a bag alone does not decide.
    bool looks_inside() const { return has_tests() || (m_rules && !m_rules->apart.empty()); }
    bool bounds_size() const { return m_largest_bag != any_size; }

    std::optional<int> max_width() const { return m_rules ? m_rules->max_width : std::nullopt; }

    /// The lesser of that and another bound.
    int max_width(int other) const {
        return m_rules ? std::min(m_rules->max_width.value_or(other), other) : other;
    }

    /// For fingerprints: those that are to be apart.
    void append_sets(std::vector<std::uint64_t>& numbers) const {
        for (vertex i = 0; m_rules && i < m_rules->apart.size(); ++i) {
            numbers.push_back(m_rules->apart[i].size());
            numbers.insert(numbers.end(), m_rules->apart[i].begin(), m_rules->apart[i].end());
        }
    }

    /// `classes` are made of its own.
    bag_check of_classes(const merged_vertices& classes) const {
        bag_check merged = *this;
        if (m_rules) {
            own_classes own{regrouped(m_classes->members, classes), {}, {}};
            own.weights = own.members.weights();
            for (vertex v = 0; v < classes.size(); ++v) {
                classes.for_each_member(v, [&](vertex member) {
                    for (const vertex set : m_classes->sets[member]) {
                        own.sets.add(set);
                    }
                });
                own.sets.close();
            }
            merged.m_classes = std::make_shared<own_classes>(std::move(own));
        }
        return merged;
    }

    /// For a search that is still on its way to the width. `max_width` stays.
    bag_check for_any_size() const {
        bag_check lenient = *this;
        lenient.m_largest_bag = any_size;
        return lenient;
    }

    /// Whether a set may lie in a bag.
    bool fits(vertex_span set) const {
        return !m_rules ||
               (excess(weight_of(set, m_classes->weights)) == 0 && !forbidden_pair(set));
    }

    bool passes_tests(vertex_span bag) const {
        if (!has_tests()) {
            return true;
        }
        const vertex_list members = m_classes->members.sorted_members_of(bag);
        return std::all_of(m_rules->tests.begin(), m_rules->tests.end(),
                           [&](const auto& test) { return test(members); });
    }

    bool passes(vertex_span bag) const { return fits(bag) && passes_tests(bag); }

    bool passes(const vertex_sets& bags) const {
        for (vertex i = 0; m_rules && i < bags.size(); ++i) {
            if (!passes(bags[i])) {
                return false;
            }
        }
        return true;
    }

    /// The vertices that a bag of this size has too many.
    std::size_t excess(std::size_t size) const { return size - std::min(size, m_largest_bag); }

    /// Two classes of the set that must be apart, or one whose twins must.
    std::optional<vertex_pair> forbidden_pair(vertex_span set) const {
        const edge_list held = memberships(set);
        const auto first =
            std::adjacent_find(held.begin(), held.end(),
                               [](vertex_pair a, vertex_pair b) { return a.first == b.first; });
        return first == held.end() ? std::nullopt
                                   : std::optional(vertex_pair(first->second, first[1].second));
    }

    /// Sorted pairs of a set that is to be apart and one of the `classes` that it meets.
    edge_list memberships(vertex_span classes) const {
        edge_list held;
        for (std::size_t i = 0; m_rules && !m_rules->apart.empty() && i < classes.size(); ++i) {
            for (const vertex set : m_classes->sets[classes[i]]) {
                held.emplace_back(set, classes[i]);
            }
        }
        std::sort(held.begin(), held.end());
        return held;
    }

    /// How far a connected part of a tree is from passing; 0 if it does. Parts add up, but for the
    /// separators between them.
    std::int64_t faults(const clique_tree& tree, vertex_span part) const {
        std::size_t count = 0;
        vertex_list separator;
        for (std::size_t i = 0; m_rules && i < part.size(); ++i) {
            const vertex_span bag = tree.bags[part[i]];
            const std::size_t pairs = forbidden_pairs(bag);
            separator.clear();
            if (pairs > 0 && i > 0) {
                tree.for_each_shared(part[i], [&](vertex v) { separator.push_back(v); });
            }
            const std::size_t surplus = excess(weight_of(bag, m_classes->weights));
            count += surplus + pairs - forbidden_pairs(separator) +
                     (surplus + pairs == 0 && !passes_tests(bag) ? 1U : 0U);
        }
        return static_cast<std::int64_t>(count);
    }

    std::int64_t faults(const clique_tree& tree) const {
        return m_rules ? faults(tree, tree.nodes()) : 0;
    }

private:
    static constexpr std::size_t any_size = std::numeric_limits<std::size_t>::max();

    struct own_classes {
        merged_vertices members;
        vertex_list weights;
        vertex_sets sets; // by class: those of `apart` that hold its members
    };

    std::size_t forbidden_pairs(vertex_span set) const {
        const edge_list held = memberships(set);
        std::size_t pairs = 0;
        for (std::size_t i = 1, run = 0; i < held.size(); ++i) {
            pairs += run = held[i].first == held[i - 1].first ? run + 1 : 0;
        }
        return pairs;
    }

    std::shared_ptr<const bag_rules> m_rules;
    std::size_t m_largest_bag = any_size;
    std::shared_ptr<const own_classes> m_classes;
};

} // namespace boost_mintri::detail

#endif
