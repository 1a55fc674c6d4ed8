// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_RUN_STATE_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_RUN_STATE_HPP

#include <boost_mintri/detail/enumeration/enumerator.hpp>

#include <boost/crc.hpp>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <deque>
#include <memory>
#include <stdexcept>
#include <string_view>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

/// CRC-64/XZ.
class checksum {
public:
    void add(std::string_view bytes) { m_crc.process_bytes(bytes.data(), bytes.size()); }

    /// As eight bytes, the least significant first.
    void add(std::uint64_t number) {
        for (unsigned shift = 0; shift < 64; shift += 8) {
            m_crc.process_byte(static_cast<unsigned char>(number >> shift));
        }
    }

    std::uint64_t value() const { return m_crc.checksum(); }

private:
    boost::crc_optimal<64, 0x42f0e1eba9ea3693U, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true>
        m_crc;
};

/// Names the rules that fix the order of results within an atom; see doc/checkpoints.md. A change
/// to any of them needs a new number, and must keep the old rules for the checkpoints that name
/// them.
inline constexpr std::uint64_t order_version = 1;

/// What is left of an enumeration. The plan is part of it, so that a release that finds other atoms
/// first, or better roots, can still go on with this one's.
struct run_state {
    std::uint64_t fingerprint = 0;
    std::shared_ptr<const plan> atoms; // null before the start
    std::uint64_t solutions = 0;
    std::deque<work_unit> units;
};

template <class Strategy>
std::uint64_t fingerprint_of(const sparse_graph& g, [[maybe_unused]] const Strategy& strategy) {
    checksum sum;
    if constexpr (std::is_base_of_v<forest_options, Strategy>) {
        sum.add(strategy.max_width ? 4 : 3);
        sum.add(static_cast<std::uint64_t>(strategy.max_width.value_or(0)));
    } else if constexpr (std::is_base_of_v<reverse_search, Strategy>) {
        sum.add(strategy.decompose ? 1 : 2);
    } else {
        sum.add(std::uint64_t{0});
    }
    sum.add(g.size());
    for (const auto& [u, v] : g.edges()) {
        sum.add(std::uint64_t{u} << 32U | v);
    }
    return sum.value();
}

/// Starts `state`, or checks that it belongs to this graph and strategy.
template <class Graph, class Strategy, class Numbering>
prepared_graph<vertex_of<Graph>> prepare_run(run_state& state, const Graph& g,
                                             const Strategy& strategy, const Numbering& numbering) {
    static_assert(!std::is_base_of_v<proximity_search, Strategy>,
                  "boost_mintri: proximity search can be neither split nor saved, because its "
                  "position is the set of all that it has visited");
    stop_check stop(strategy);
    auto copy = copy_graph(g, numbering, stop);
    const std::uint64_t fingerprint = fingerprint_of(copy->graph, strategy);
    if (state.atoms && state.fingerprint != fingerprint) {
        throw std::invalid_argument("the checkpoint is of another graph, or of other options");
    }
    auto atoms = std::make_shared<plan>(
        state.atoms ? *state.atoms
                    : make_plan(copy->graph, options_for(strategy, numbering), stop));
    for (const rooted_atom& atom : atoms->atoms) {
        if (std::any_of(atom.vertices.begin(), atom.vertices.end(),
                        [&](vertex v) { return v >= copy->graph.size(); })) {
            refuse_cursor_state();
        }
    }
    auto cursors = state.atoms && state.units.empty()
                       ? nullptr
                       : cursors_for<false>(strategy, copy->graph, *atoms);
    if (!state.atoms) {
        state = {fingerprint, atoms, 0, {}};
        state.units.resize(atoms->has_solutions ? 1 : 0, {atoms->atoms.size(), 0, true, {}});
    }
    return {std::move(copy), std::move(atoms), std::move(cursors)};
}

/// Saves often at first, and never for more than a tenth of the time.
class save_schedule {
public:
    using clock = std::chrono::steady_clock;

    explicit save_schedule(clock::duration period) : m_period(period), m_next_wait(period / 8) {}

    bool is_due() const { return clock::now() - m_latest >= m_wait; }

    template <class Save>
    void run(Save save) {
        const clock::time_point start = clock::now();
        save();
        m_latest = clock::now();
        m_wait = std::max(m_next_wait, 9 * (m_latest - start));
        m_next_wait = m_next_wait < m_period / 2 ? 2 * m_next_wait : m_period;
    }

private:
    clock::duration m_period;
    clock::duration m_next_wait;
    clock::duration m_wait{};
    clock::time_point m_latest;
};

} // namespace boost_mintri::detail

#endif
