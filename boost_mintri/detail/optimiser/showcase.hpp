// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SHOWCASE_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SHOWCASE_HPP

#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/optimiser/cost_model.hpp>
#include <boost_mintri/detail/optimiser/shortlist.hpp>
#include <boost_mintri/detail/results/current_result.hpp>
#include <boost_mintri/detail/results/distinct_result.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Shows triangulations of the whole graph to the cost, and to the caller's listener.
class showcase : boost::noncopyable {
public:
    /// It is about the result that is shown. False stops the run.
    using listener = std::function<bool(const any_cost&)>;

    showcase(const sparse_graph& g, const cost_model& model, current_result& shown,
             bag_check check = {})
        : m_classes{all_vertices(g.size()), {}}, m_whole{m_classes, g.edge_count()}, m_model(model),
          m_shown(shown), m_check(std::move(check)) {}

    const graph_part& whole() const { return m_whole; }
    current_result& shown() { return m_shown; }
    const bag_check& check() const { return m_check; }

    /// One in which all bags are held fixed.
    void show(shared_plan fixed) {
        m_fixed = std::move(fixed);
        m_source.largest = m_fixed->atoms().clique_width;
        m_shown.show(*m_fixed, m_source);
    }

    /// Of the one that is shown. A cost that does not split has its results kept here.
    any_cost evaluate() {
        any_cost cost = m_model.of_whole(m_shown, m_whole);
        if (!m_model.splits() && m_judged.admits(cost)) {
            m_judged.offer(cost, distinct_result(m_shown.own()));
        }
        return cost;
    }

    shortlist<any_cost, distinct_result>& judged() { return m_judged; }

    /// So many of the judged ones are the cheapest that there are.
    std::size_t exact_count() const { return m_exact_count; }
    void note_exact(std::size_t count) { m_exact_count = std::max(m_exact_count, count); }

    /// For one run. Either may be empty.
    void listen(listener improved, std::function<void(int)> raised) {
        m_improved = std::move(improved);
        m_raised = std::move(raised);
        m_wants_stop = false;
    }

    bool is_listening() const { return m_improved && !m_wants_stop; }
    bool wants_stop() const { return m_wants_stop; }

    /// Of the result that is shown, if that is the cheapest so far.
    void tell(const any_cost& cost) {
        if (is_listening() && (!m_told || cost < *m_told)) {
            m_told = cost;
            m_wants_stop = !m_improved(cost);
        }
    }

    void tell_bound(int width) {
        if (m_raised && (!m_told_bound || *m_told_bound < width)) {
            m_told_bound = width;
            m_raised(width);
        }
    }

private:
    /// For a plan without atoms.
    struct still_source final : triangulation_source {
        int largest = -1;

        std::size_t fill_size() const override { return 0; }
        int width() const override { return largest; }
        void append_fill(edge_list& /*edges*/) const override {}
        void list_moved(vertex_list& /*atoms*/, bool /*afresh*/) const override {}
        bool write_tree(std::size_t /*atom*/, atom_tree& /*tree*/) const override { return false; }
    };

    merged_vertices m_classes; // each of one vertex
    graph_part m_whole;
    const cost_model& m_model;
    current_result& m_shown;
    bag_check m_check;
    shared_plan m_fixed;
    still_source m_source;
    shortlist<any_cost, distinct_result> m_judged{1};
    std::size_t m_exact_count = 0;

    listener m_improved;
    std::function<void(int)> m_raised;
    bool m_wants_stop = false;
    std::optional<any_cost> m_told;
    std::optional<int> m_told_bound;
};

} // namespace boost_mintri::detail

#endif
