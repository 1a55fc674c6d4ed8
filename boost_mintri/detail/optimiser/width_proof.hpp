// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_WIDTH_PROOF_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_WIDTH_PROOF_HPP

#include <boost_mintri/detail/bounding/degree_climb.hpp>
#include <boost_mintri/detail/bounding/minor_search.hpp>
#include <boost_mintri/detail/optimiser/atom_searches.hpp>
#include <boost_mintri/detail/optimiser/proof_root.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Closes the gap between the bounds on the width. Three kinds of work take turns: local search, a
/// search for a minor that is as wide as the best triangulation, and one for a minor that is wider
/// than the lower bound. Where that bound is too high for exact tests, a search for a high least
/// degree stands in. An atom that is mostly twins also gets an exact test as it is, since
/// contractions would part them. Whose turn it is depends on the time so far, and not on the
/// budget.
class width_proof : boost::noncopyable {
public:
    /// `is_eager` says that the lower bound matters as much as the upper. `raised()` follows each
    /// new lower bound.
    width_proof(graph_findings& findings, atom_searches& searches, const best_options& options,
                bool is_eager, effort& budget, std::function<void()> raised)
        : m_findings(findings), m_searches(searches), m_budget(budget), m_is_eager(is_eager),
          m_bytes(options.memory_limit), m_random(scramble(options.seed + 1)),
          m_raised(std::move(raised)), m_start(budget.used()),
          m_twins_memory(forest_budget(m_bytes / 4)) {}

    /// Until the bounds meet, or the budget is used up to `end`.
    void run_until(double end) {
        while (m_searches.widest() > m_findings.least_width() &&
               m_budget.used() < std::min(end, m_budget.total())) {
            choose_atom();
            const by_work shares = present_shares();
            std::size_t next = improving;
            for (const std::size_t kind : {closing, climbing, raising_degree, testing_twins}) {
                next = shares[kind] > 0 && m_credit[kind] > m_credit[next] ? kind : next;
            }
            const double start = m_budget.used();
            if (next == improving) {
                m_searches.search_until(
                    std::min(start + 0.2 * shares[next] * (start - m_start) + 0.002, end));
            } else {
                step_bound(next);
            }
            const double time = m_budget.used() - start;
            for (std::size_t kind = 0; kind < shares.size(); ++kind) {
                m_credit[kind] += time * (shares[kind] - (kind == next ? 1 : 0));
            }
        }
    }

private:
    enum work : std::size_t { improving, closing, climbing, raising_degree, testing_twins };
    using by_work = std::array<double, 5>;

    struct attempt {
        std::optional<proof_root> root;
        std::optional<minor_search> search;
        unsigned failed_roots = 0;
    };

    /// The width can only fall if it does on all the widest atoms, and only they can prove it.
    void choose_atom() {
        if (!m_atom || m_searches.width(*m_atom) < m_searches.widest()) {
            m_atom = m_searches.widest_atom();
            for (attempt* a : {&m_closer, &m_climber}) {
                a->search.reset();
                a->failed_roots = 0;
            }
            const merged_vertices& atom = m_findings.classes(*m_atom);
            m_tests_twins =
                !m_atom->is_large && atom.total_weight() >= 2 * std::size_t{atom.size()};
            m_twins_test.reset();
            m_degree_climb.reset();
        }
    }

    by_work present_shares() const {
        const auto [improve, close, climb] = shares_by_gap();
        const double rest = m_tests_twins ? 0.7 : 1;
        const int lower = m_findings.least_width();
        const bool is_far = m_is_eager && m_searches.widest() > lower + lower / 2;
        const double by_degree = !is_far || lower < 16 ? 0 : lower < 32 ? 0.3 : 0.8;
        return {rest * improve, rest * close, rest * climb * (1 - by_degree),
                rest * climb * by_degree, 1 - rest};
    }

    std::array<double, 3> shares_by_gap() const {
        const int upper = m_searches.widest();
        const int gap = upper - m_findings.least_width();
        const double time = m_budget.used() - m_start;
        const bool is_near = gap <= 2 + upper / 6;
        const bool may_be_quick = time < 0.3 && (upper <= 20 || 2 * gap <= upper);
        if (is_near || may_be_quick) {
            const double proving = m_is_eager || time < 1 ? 0.85 : 0.5;
            const double climb = gap == 1 ? 0 : time < 0.3 ? 0.03 : is_near ? 0.1 : 0.5;
            return {1 - proving, proving * (1 - climb), proving * climb};
        }
        // Each step of the climb takes several times as long as the last.
        const bool is_rising = m_budget.used() - m_latest_rise < 0.02 * gap && 2 * gap <= upper;
        const double climb = m_is_eager ? 0.5 : is_rising ? 0.4 : 0.03;
        const double close = m_is_eager && 2 * gap <= upper ? 0.2 : 0;
        return {1 - climb - close, close, climb};
    }

    void step_bound(std::size_t kind) {
        m_budget.control().poll();
        const std::int64_t before = m_budget.control().work();
        if (kind == closing) {
            advance(m_closer, m_searches.widest(), true);
        } else if (kind == climbing) {
            advance(m_climber, m_findings.least_width() + 1, false);
        } else if (kind == raising_degree) {
            raise_degree();
        } else {
            test_twins();
        }
        m_budget.count_time(effort::time_of_work(m_budget.control().work() - before));
    }

    void advance(attempt& a, int target, bool is_closer) {
        if (!a.search || target < a.search->target()) {
            begin(a, target, is_closer);
        } else {
            if (target > a.search->target()) {
                a.search->raise_target(target);
            }
            const minor_search::verdict verdict = a.search->step();
            if (verdict == minor_search::verdict::as_wide) {
                raise_bound(*a.root, target, a.search->whole_contraction());
            } else if (verdict == minor_search::verdict::narrower) {
                take_narrower(a);
            }
        }
    }

    void raise_bound(const proof_root& root, int width, const contraction& of_root) {
        m_findings.raise_bound(*m_atom, root.members,
                               {width, root.minor.from_parent.then(of_root)});
        m_latest_rise = m_budget.used();
        m_raised();
    }

    /// The chain of minors holds some dozens of matrices.
    std::size_t largest_root() const {
        return static_cast<std::size_t>(
            std::clamp(std::sqrt(static_cast<double>(m_bytes) / 32), 256.0, 4096.0));
    }

    proof_root root_by(root_recipe recipe) {
        const merged_vertices& atom = m_findings.classes(*m_atom);
        // Contraction by least degree takes about two microseconds for each vertex.
        recipe.is_local = recipe.is_local || 2e-6 * static_cast<double>(atom.total_weight()) >
                                                 (m_is_eager ? 0.2 : 0.02) * m_budget.total();
        return make_proof_root(atom, m_searches.best_tree(*m_atom), recipe, m_findings.cutter(),
                               m_random, m_budget.control());
    }

    void begin(attempt& a, int target, bool is_closer) {
        a.search.reset();
        const std::size_t most = largest_root();
        const bool is_whole = is_closer && m_findings.classes(*m_atom).total_weight() <= most;
        const std::size_t size = std::size_t{512} << std::min(a.failed_roots / 2, 3U);
        a.root = root_by(
            {is_whole ? most : std::min(size, most), (a.failed_roots % 2 == 0) == is_closer});
        a.search.emplace(a.root->minor.graph, a.root->order, target, m_bytes / 8 * 3, m_random(),
                         m_budget.control());
    }

    void raise_degree() {
        if (!m_degree_climb) {
            m_degree_root = root_by({largest_root(), false});
            m_degree_climb.emplace(m_degree_root->minor.graph);
        }
        m_degree_climb->attempt(m_random, m_budget.control());
        if (m_degree_climb->width() > m_findings.least_width()) {
            raise_bound(*m_degree_root, m_degree_climb->width(), m_degree_climb->minor_map());
        }
    }

    void test_twins() {
        const int target = m_searches.widest();
        if (std::exchange(m_twins_target, target) != target || !m_twins_test) {
            m_twins_test.emplace(m_findings.weighted(m_atom->index), target, m_twins_memory,
                                 m_budget.control());
        }
        const width_test::verdict verdict = m_twins_test->advance(1'000'000);
        if (verdict == width_test::verdict::as_wide) {
            m_findings[m_atom->index].raise_width_to(target);
            m_raised();
        } else if (verdict == width_test::verdict::narrower) {
            m_searches.offer(m_atom->index, m_twins_test->fill());
        }
        m_tests_twins = verdict != width_test::verdict::too_large;
    }

    void take_narrower(attempt& a) {
        if (a.root->is_whole()) {
            m_searches.offer_order(*m_atom, perfect_order_of(a.search->tree()));
        } else {
            ++a.failed_roots;
        }
        a.search.reset();
    }

    graph_findings& m_findings;
    atom_searches& m_searches;
    effort& m_budget;
    bool m_is_eager;
    std::size_t m_bytes;
    random_engine m_random;
    std::function<void()> m_raised;
    double m_start;
    double m_latest_rise = 0;
    std::optional<atom_place> m_atom;
    attempt m_closer;
    attempt m_climber;
    std::optional<proof_root> m_degree_root;
    std::optional<degree_climb> m_degree_climb;
    memory_budget m_twins_memory;
    std::optional<width_test> m_twins_test;
    int m_twins_target = 0;
    bool m_tests_twins = false;
    by_work m_credit{}; // the time that each kind of work is due
};

} // namespace boost_mintri::detail

#endif
