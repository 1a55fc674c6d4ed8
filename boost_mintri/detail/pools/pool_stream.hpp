// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_POOL_STREAM_HPP
#define BOOST_MINTRI_DETAIL_POOLS_POOL_STREAM_HPP

#include <boost_mintri/detail/enumeration/uniform_below.hpp>
#include <boost_mintri/detail/pools/pool_grower.hpp>

#include <algorithm>
#include <cstdint>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Deals out the numbers of the generations' triangulations. In a forest's own order only the last
/// few bags would change, so it jumps about: at first for every result, and then between bursts
/// that grow with the results so far.
class pool_stream final : public result_stream {
public:
    pool_stream(const stream_request& request, const method_table& methods, run_control& control)
        : m_grower(request), m_random(request.seed + 1),
          m_singles(std::clamp<std::uint64_t>(2'000'000 / (1 + request.graph->size()), 20, 1024)) {
        enter(m_grower.first(methods, control));
    }

    std::unique_ptr<reader> make_reader(current_result& shown, run_control& control) override {
        return std::make_unique<burst_reader>(*this, shown, control);
    }

private:
    using number = counted_forest::number;

    struct burst {
        std::shared_ptr<const generation> source;
        number first;
        std::uint64_t length;
    };

    struct unlisted {
        std::shared_ptr<const generation> source;
        std::deque<std::pair<number, number>> stretches;
    };

    class burst_reader final : public reader {
    public:
        burst_reader(pool_stream& stream, current_result& shown, run_control& control)
            : m_stream(stream), m_shown(shown), m_control(control) {}

        bool advance() override {
            while (step()) {
                if (m_present->is_new()) {
                    return true;
                }
                m_control.poll();
            }
            return false;
        }

    private:
        bool step() {
            if (m_left > 0) {
                --m_left;
                m_present->advance();
                return true;
            }
            const std::optional<burst> next = m_stream.take(m_control);
            if (next) {
                if (!m_present || m_present->source() != next->source.get()) {
                    m_present =
                        std::make_unique<generation_reader>(next->source, m_shown, m_control);
                }
                m_present->go_to(next->first);
                m_left = next->length - 1;
            }
            return next.has_value();
        }

        pool_stream& m_stream;
        current_result& m_shown;
        run_control& m_control;
        std::unique_ptr<generation_reader> m_present;
        std::uint64_t m_left = 0;
    };

    void enter(const std::shared_ptr<const generation>& made) {
        if (made && made->forest->size() > 0) {
            m_open.push_back({made, {{0, made->forest->size()}}});
        }
    }

    std::optional<burst> take(run_control& control) {
        const std::lock_guard lock(m_mutex);
        while (!m_grower.is_complete() && (m_open.empty() || m_dealt / 4 >= m_growth_at)) {
            control.poll();
            enter(m_grower.next(m_open.empty(), control));
            m_growth_at = std::max(m_growth_at, m_dealt);
        }
        if (m_open.empty()) {
            return std::nullopt;
        }
        std::rotate(m_open.begin(), m_open.begin() + 1, m_open.end());
        const burst next = cut_from(m_open.back());
        if (m_open.back().stretches.empty()) {
            m_open.pop_back();
        }
        m_dealt += next.length;
        return next;
    }

    burst cut_from(unlisted& rest) {
        const auto [first, last] = std::move(rest.stretches.front());
        rest.stretches.pop_front();
        const number start = m_dealt == 0 ? first : first + uniform_below(last - first, m_random);
        const number end = std::min<number>(
            last, start + 1 + (m_dealt - std::min(m_dealt, m_singles)) / (m_singles / 16));
        if (first < start) {
            rest.stretches.emplace_back(first, start);
        }
        if (end < last) {
            rest.stretches.emplace_back(end, last);
        }
        return {rest.source, start, static_cast<std::uint64_t>(end - start)};
    }

    std::mutex m_mutex;
    pool_grower m_grower;
    random_engine m_random;
    std::uint64_t m_singles; // a jump takes time in proportion to the graph
    std::vector<unlisted> m_open;
    std::uint64_t m_dealt = 0;
    std::uint64_t m_growth_at = std::uint64_t{1}
                                << 22U; // a quarter of what is dealt before the next pool
};

} // namespace boost_mintri::detail

#endif
