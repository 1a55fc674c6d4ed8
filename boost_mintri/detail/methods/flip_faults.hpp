// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_FLIP_FAULTS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_FLIP_FAULTS_HPP

#include <boost_mintri/detail/bits/bit_matrix.hpp>
#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/chordal/cardinality_search.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/kernel/atom_edge.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <unordered_map>
#include <utility>

namespace boost_mintri::detail {

/// How far a triangulation that moves by flips is from passing the filters: its forbidden fill
/// edges, the bags that fail a test, and the vertices that its largest bag has too many.
template <unsigned Words>
class flip_faults {
public:
    using matrix = bit_matrix<Words>;

    flip_faults(const matrix& graph, bag_check check, run_control& control)
        : m_check(std::move(check)), m_control(control), m_forbidden(graph.size()),
          m_search(graph) {
        const edge_list held = m_check.memberships(all_vertices(graph.size()));
        bit_row<Words> set(graph.no_vertices());
        for (std::size_t i = 0; i < held.size(); ++i) {
            set.insert(held[i].second);
            if (i + 1 == held.size() || held[i + 1].first != held[i].first) {
                m_forbidden.saturate(set);
                set.clear();
            }
        }
    }

    std::int64_t count() const { return m_count; }
    bool forbids(atom_edge e) const { return m_forbidden[e.row()].contains(e.column()); }

    void reset(const matrix& h, const edge_list& fill, int width) {
        m_edges = m_next_edges = std::count_if(fill.begin(), fill.end(), [&](vertex_pair e) {
            return forbids(atom_edge::between(e.first, e.second));
        });
        m_count = total(h, width, true);
    }

    /// The count in `h`, which `changes` have made so wide. An edge among them may have come and
    /// gone.
    std::int64_t after_flip(const matrix& h, const edge_changes& changes, int width) {
        m_touched.clear();
        std::copy_if(changes.begin(), changes.end(), std::back_inserter(m_touched),
                     [&](atom_edge e) { return forbids(e); });
        m_next_edges = m_edges;
        for (const atom_edge e : m_touched) {
            if (std::count(m_touched.begin(), m_touched.end(), e) == 1) {
                m_next_edges += h[e.row()].contains(e.column()) ? 1 : -1;
            }
        }
        return m_next_count = total(h, width, m_count > 0);
    }

    void accept() {
        m_edges = m_next_edges;
        m_count = m_next_count;
    }

private:
    static constexpr std::size_t most_verdicts = std::size_t{1} << 18U;

    /// A walk that passes takes no flip that fails, so it needs no exact count.
    std::int64_t total(const matrix& h, int width, bool is_exact) {
        std::int64_t sum = m_next_edges + static_cast<std::int64_t>(
                                              m_check.excess(static_cast<std::size_t>(width) + 1));

        if (m_check.has_tests() && (sum == 0 || is_exact)) {
            m_search.for_each_clique(h, [&](const auto& bag, const auto& /*own*/) {
                sum += passes_tests(bit_row<Words>(bag)) ? 0 : 1;
            });
            m_control.spend(32 * std::size_t{h.size()} * h.words());
        }
        return sum;
    }

    /// A clash of hashes can only mislead the walk: what it finds is checked anew.
    bool passes_tests(const bit_row<Words>& bag) {
        if (const auto known = m_verdicts.find(hash_of(bag)); known != m_verdicts.end()) {
            return known->second;
        }
        if (m_verdicts.size() == most_verdicts) {
            m_verdicts.clear();
        }
        m_control.poll(); // a user's test may take any time
        const vertex_list members = list_of(bag);
        const bool verdict = !m_check.fits(members) || m_check.passes_tests(members);
        return m_verdicts[hash_of(bag)] = verdict;
    }

    bag_check m_check;
    run_control& m_control;
    matrix m_forbidden;
    cardinality_search<Words> m_search;
    std::unordered_map<word, bool> m_verdicts;
    edge_changes m_touched;
    std::int64_t m_edges = 0;
    std::int64_t m_count = 0;
    std::int64_t m_next_edges = 0;
    std::int64_t m_next_count = 0;
};

} // namespace boost_mintri::detail

#endif
