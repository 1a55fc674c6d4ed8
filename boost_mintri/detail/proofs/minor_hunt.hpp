// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PROOFS_MINOR_HUNT_HPP
#define BOOST_MINTRI_DETAIL_PROOFS_MINOR_HUNT_HPP

#include <boost_mintri/detail/proofs/minor_search.hpp>
#include <boost_mintri/detail/proofs/width_method.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_mintri::detail {

/// Seeks a minor that is as wide as the best triangulation if it `Closes`, and otherwise one that
/// is wider than the lower bound. It may find a narrower triangulation instead.
template <bool Closes>
class minor_hunt final : public width_method {
public:
    explicit minor_hunt(workshop& shop) : width_method(shop) {}

    double work(double end) override {
        const int target = Closes ? atom().width : shop().found.least_width() + 1;
        if (target < std::exchange(m_target, target)) {
            drop_search();
        }
        if (!m_work.is_under_way()) {
            m_work.begin([this] { hunt(); });
        }
        if (!shop().go_on(m_work, end)) {
            return 0;
        }
        if (m_verdict == minor_search::verdict::as_wide) {
            raise(*m_root, m_search->target(), m_search->whole_contraction());
            return 0;
        }
        const vertex_list order = perfect_order_of(m_search->tree());
        drop_search();
        if (m_root->is_whole()) {
            offer(order);
        } else {
            ++m_failed_roots;
        }
        return 0;
    }

private:
    double own_share(const shares& all) const override {
        return Closes ? all.closing : all.climbing;
    }

    void forget() override {
        drop_search();
        m_failed_roots = 0;
    }

    void drop_search() {
        m_work.abandon();
        m_search.reset();
    }

    void hunt() {
        run_control& control = m_work.control();
        if (std::exchange(m_is_within_step, true) || !m_search) {
            const std::size_t most = largest_root();
            const bool is_whole = Closes && atom().total_weight() <= most;
            const std::size_t size = std::size_t{512} << std::min(m_failed_roots / 2, 3U);
            m_root = root_by(
                {is_whole ? most : std::min(size, most), (m_failed_roots % 2 == 0) == Closes},
                control);
            m_search.emplace(m_root->minor.graph, m_root->order, m_target,
                             shop().options.memory_limit / 8 * 3, random()(), control);
        }
        do {
            control.spend(1000);
            if (m_target > m_search->target()) {
                m_search->raise_target(m_target);
            }
            m_verdict = m_search->step();
        } while (m_verdict == minor_search::verdict::open);
        m_is_within_step = false;
    }

    /// `order` is of the places among the atom's members, which go class by class.
    void offer(const vertex_list& order) {
        contraction merging{{}, atom().size()};
        for (vertex v = 0; v < atom().size(); ++v) {
            merging.image.insert(merging.image.end(), atom().weight(v), v);
        }
        run_control never; // what has taken so long to find must not be lost
        shop().found.offer(atom(),
                           minimal_within(atom().graph, merging.order_within(order), never));
    }

    int m_target = 0;
    bool m_is_within_step = false; // a search that has thrown there is of no more use
    unsigned m_failed_roots = 0;
    std::optional<proof_root> m_root;
    std::optional<minor_search> m_search;
    minor_search::verdict m_verdict = minor_search::verdict::open;
    pausable m_work;
};

} // namespace boost_mintri::detail

#endif
