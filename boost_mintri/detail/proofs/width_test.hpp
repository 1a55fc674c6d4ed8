// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_WIDTH_TEST_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_WIDTH_TEST_HPP

#include <boost_mintri/detail/forest/bag_sizes.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>
#include <boost_mintri/detail/forest/ranking.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// The exact test of whether a graph is narrower than a target, a slice at a time.
class width_test : boost::noncopyable {
public:
    enum class verdict { open, narrower, as_wide, too_large };

    /// The graph must be connected. Other tests may draw on `shared` between the calls.
    width_test(const weighted_graph& graph, int target, memory_budget& shared, run_control& control)
        : m_shared(shared), m_drawn(shared), m_control(control, m_memory) {
        within_memory([&] { m_search = search_forest(graph, {}, target - 1, m_control, true); });
    }

    /// The most that it has held between calls.
    std::size_t bytes() const { return m_bytes; }

    /// The test goes on from those of the bags that fit, and combines them with all earlier ones.
    void suggest(const vertex_sets& bags) {
        within_memory([&] {
            for (vertex i = 0; m_search && i < bags.size(); ++i) {
                m_search->suggest(bags[i]);
            }
        });
    }

    verdict advance(std::int64_t work) {
        verdict result = verdict::too_large;
        within_memory([&] {
            if (m_search) {
                result = verdict_of(m_search->advance(work));
            }
        });
        return result;
    }

    /// Of the narrower triangulation.
    const edge_list& fill() const { return m_fill; }

private:
    template <class Work>
    void within_memory(Work work) {
        m_memory.allow_more(m_shared.left());
        if (!succeeds(work)) {
            m_search.reset();
        }
        m_drawn.give_back_all();
        m_drawn.take(m_memory.used());
        m_bytes = std::max(m_bytes, m_memory.used());
        m_control.pass_work_on();
    }

    verdict verdict_of(std::optional<atom_forest> forest) {
        if (!forest || forest->empty()) {
            return forest ? verdict::as_wide : verdict::open;
        }
        m_fill = cheapest_fill(std::move(*forest), bag_sizes{}, m_control);
        return verdict::narrower;
    }

    memory_budget& m_shared;
    memory_account m_drawn;
    memory_budget m_memory = forest_budget(0);
    std::size_t m_bytes = 0;
    run_control m_control;
    std::unique_ptr<forest_search> m_search; // none once the memory has run out
    edge_list m_fill;
};

} // namespace boost_mintri::detail

#endif
