// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_METIS_HPP
#define BOOST_MINTRI_METIS_HPP

// Nested dissection by METIS 5, with which the program must be linked.

#include <boost_mintri/best_options.hpp>
#include <boost_mintri/detail/graph/separator_finder.hpp>
#include <boost_mintri/detail/graph/sparse_graph.hpp>
#include <boost_mintri/strategies.hpp>

#include <boost/core/noncopyable.hpp>

#include <metis.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <mutex>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#if __has_include(<pthread.h>)
#include <pthread.h>
#endif

namespace boost_mintri {
namespace detail {

/// METIS seeds the C library's one generator and draws from it. So calls take turns, and with glibc
/// they get a state of their own, which leaves the user's sequence as it was.
class borrowed_rand : boost::noncopyable {
    static inline std::mutex turn;
#if __has_include(<pthread.h>)
    // A fork waits for its turn too, or the child would find both this and the generator locked.
    static inline const int fork_handlers =
        pthread_atfork([] { turn.lock(); }, [] { turn.unlock(); }, [] { turn.unlock(); });
#endif
    std::lock_guard<std::mutex> m_lock{turn};

#ifdef __GLIBC__
    alignas(std::int32_t) std::array<char, 128> m_state{};
    char* m_users_state = initstate(1, m_state.data(), m_state.size());

public:
    ~borrowed_rand() {
        setstate(m_users_state);
    }
#endif
};

/// METIS_NodeND would take SIGTERM and SIGABRT for itself, and could not be stopped until it had
/// the whole order. This call of METIS leaves the signals alone.
inline std::vector<side> metis_separator(const sparse_graph& g, const vertex_list& weights,
                                         double imbalance, std::uint32_t seed) {
    std::vector<side> sides(g.size(), side::left);
    if (g.size() + g.edge_count() > std::numeric_limits<idx_t>::max() / 4) {
        return sides;
    }
    std::vector<idx_t> starts{0};
    std::vector<idx_t> neighbours;
    neighbours.reserve(2 * g.edge_count());
    for (vertex v = 0; v < g.size(); ++v) {
        neighbours.insert(neighbours.end(), g.neighbours(v).begin(), g.neighbours(v).end());
        starts.push_back(static_cast<idx_t>(neighbours.size()));
    }
    std::vector<idx_t> loads(weights.begin(), weights.end());
    std::vector<idx_t> parts(g.size());
    std::array<idx_t, METIS_NOPTIONS> options{};
    METIS_SetDefaultOptions(options.data());
    options[METIS_OPTION_UFACTOR] = static_cast<idx_t>(1000 * imbalance);
    options[METIS_OPTION_SEED] = static_cast<idx_t>(seed >> 1U);
    auto size = static_cast<idx_t>(g.size());
    idx_t separator_weight = 0;

    // METIS aborts when its memory runs out, where this throws.
    ::operator delete(::operator new(32 * sizeof(idx_t) * (g.size() + g.edge_count())));
    const borrowed_rand generator;
    const int status =
        METIS_ComputeVertexSeparator(&size, starts.data(), neighbours.data(), loads.data(),
                                     options.data(), &separator_weight, parts.data());
    if (status != METIS_OK) {
        throw std::runtime_error("METIS has failed with the status " + std::to_string(status));
    }
    std::transform(parts.begin(), parts.end(), sides.begin(),
                   [](idx_t part) { return static_cast<side>(part); });
    return sides;
}

} // namespace detail

/// The same options, with METIS's separators in nested dissection, but for fill and flops.
template <class Options = best_options>
Options with_metis(Options options = {}) {
    static_assert(std::is_base_of_v<best_options, Options> || std::is_base_of_v<automatic, Options>,
                  "boost_mintri: the options must be best_options or automatic");
    options.separators = &detail::metis_separator;
    return options;
}

} // namespace boost_mintri

#endif
