// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_FOREST_RUNS_HPP
#define BOOST_MINTRI_DETAIL_FOREST_FOREST_RUNS_HPP

#include <boost_mintri/detail/enumeration/enumerator.hpp>
#include <boost_mintri/detail/forest/derivation_counts.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A graph's forests with their counts. It does not change once it is made.
template <class Vertex>
struct counted_forest {
    template <class Graph, class Numbering>
    counted_forest(const Graph& g, const forest_options& options, const Numbering& numbering)
        : memory_limit(options.memory_limit) {
        limited_build build(options);
        prepared.graph = copy_graph(g, numbering, build.stop());
        const auto atoms =
            std::make_shared<plan>(make_plan(prepared.graph->graph, {}, build.stop()));
        const auto cursors = std::make_shared<forest_cursors>(prepared.graph->graph, *atoms,
                                                              options.max_width, build);
        prepared.atoms = atoms;
        prepared.cursors = cursors;
        std::vector<big_count> radices{0};
        if (atoms->has_solutions) {
            radices.clear();
            forests = cursors->forests();
            for (const shared_forest& forest : forests) {
                radices.push_back(counts.emplace_back(*forest, build.meter()).total());
            }
        }
        numbers = mixed_radix(std::move(radices));
    }

    /// `number_of(i)` says which derivation to take of the i-th atom.
    template <class NumberOf>
    triangulation<Vertex> assemble(NumberOf number_of) const {
        edge_list fill;
        int width = prepared.atoms->clique_width;
        for (std::size_t i = 0; i < forests.size(); ++i) {
            forest_cursor part(forests[i], prepared.atoms->atoms[i].vertices);
            part.restore(counts[i].digits_of(number_of(i)));
            part.append_fill(fill);
            width = std::max(width, part.width());
        }
        return access::own(prepared.graph, std::move(fill), width);
    }

    std::size_t memory_limit;
    prepared_graph<Vertex> prepared;
    std::vector<shared_forest> forests;
    std::vector<derivation_counts> counts;
    mixed_radix numbers{{}};
};

/// The triangulations with the numbers from `first` up to `last`, as a run for event_source.
template <class Vertex>
class forest_range_run : public triangulation_run<Vertex> {
public:
    forest_range_run(stop_check& stop, const counted_forest<Vertex>& forest, const big_count& first,
                     const big_count& last)
        : triangulation_run<Vertex>(stop, forest.prepared),
          m_left(static_cast<std::uint64_t>(
              std::min<big_count>(last - first, std::numeric_limits<std::uint64_t>::max()))) {
        if (m_left == 0 || first == 0) {
            return;
        }
        const std::vector<big_count> numbers = forest.numbers.digits_of(first);
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            if (numbers[i] != 0) {
                static_cast<forest_cursor&>(this->digits().digit(i))
                    .restore(forest.counts[i].digits_of(numbers[i]));
            }
        }
    }

    search_event advance() {
        return m_left-- == 0 ? search_event::finished : triangulation_run<Vertex>::advance();
    }

private:
    std::uint64_t m_left; // no run outlasts 64 bits
};

/// The triangulations by cost, as a run for event_source.
template <class Vertex, class Costs>
class ranked_run {
public:
    ranked_run(stop_check& stop, const shared_graph<Vertex>& g, const plan& atoms,
               const std::vector<shared_forest>& forests, const Costs& costs,
               std::size_t memory_limit)
        : m_memory(memory_limit, "the ranking", "raise the limit, or ask for fewer results"),
          m_ranking(atoms, forests, costs, m_memory, stop), m_view(access::view(g, m_ranking)) {}

    search_event advance() {
        access::source_moved(m_view);
        return !std::exchange(m_started, true) || m_ranking.advance() ? search_event::solution_found
                                                                      : search_event::finished;
    }

    const triangulation_view<Vertex>& current() const { return m_view; }
    static std::size_t depth() { return 0; }

private:
    memory_budget m_memory;
    ranking<Costs> m_ranking;
    triangulation_view<Vertex> m_view;
    bool m_started = false;
};

} // namespace boost_mintri::detail

#endif
