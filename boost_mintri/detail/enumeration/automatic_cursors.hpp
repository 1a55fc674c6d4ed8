// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_AUTOMATIC_CURSORS_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_AUTOMATIC_CURSORS_HPP

#include <boost_mintri/detail/enumeration/reverse_cursors.hpp>
#include <boost_mintri/detail/forest/forest_cursor.hpp>
#include <boost_mintri/detail/forest/limited_build.hpp>
#include <boost_mintri/detail/forest/whole_forest.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Tries the forest of each atom once, and otherwise searches it. Both budgets are constants, so
/// delay and space stay polynomial. Threads may share it.
template <class Graph>
class automatic_cursors final : public cursor_factory {
public:
    std::unique_ptr<cursor> make(std::size_t i, const rooted_atom& atom,
                                 std::optional<engine> required, subgraph_cutter& cutter,
                                 stop_check& stop) override {
        const Graph graph = cutter.dense(atom.vertices);
        if (shared_forest forest = required == engine::reverse_search
                                       ? nullptr
                                       : forest_of(i, graph, atom, required.has_value(), stop)) {
            return std::make_unique<forest_cursor>(std::move(forest), atom.vertices);
        }
        return make_reverse_cursor(graph, atom, stop);
    }

private:
    static constexpr std::int64_t work_for_an_atom = 80'000'000;
    static constexpr std::size_t bytes_for_all = std::size_t{64} << 20U;

    shared_forest forest_of(std::size_t i, const Graph& graph, const rooted_atom& atom,
                            bool is_required, stop_check& stop) {
        const std::lock_guard lock(m_mutex);
        if (const auto known = m_tried.find(i);
            known != m_tried.end() && (known->second || !is_required)) {
            return known->second;
        }
        shared_forest forest;
        if (graph.size() <= max_small_atom) {
            // A saved position's forest has fitted once, though perhaps to other budgets.
            memory_budget generous = forest_budget(forest_limits().memory_limit);
            build_meter meter(stop, is_required ? generous : m_memory,
                              is_required ? build_meter::unlimited : work_for_an_atom);
            succeeds([&] {
                forest = std::make_shared<atom_forest>(small_forest(graph, atom.root_fill, meter));
            });
        }
        return m_tried[i] = forest;
    }

    std::mutex m_mutex;
    memory_budget m_memory = forest_budget(bytes_for_all);
    std::map<std::size_t, shared_forest> m_tried; // null where the attempt failed
};

} // namespace boost_mintri::detail

#endif
