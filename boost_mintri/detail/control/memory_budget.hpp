// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CONTROL_MEMORY_BUDGET_HPP
#define BOOST_MINTRI_DETAIL_CONTROL_MEMORY_BUDGET_HPP

#include <boost_mintri/detail/control/stop_signal.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A number of bytes that several structures draw on before they allocate.
class memory_budget {
public:
    /// The error reads "`user` needs more than its memory limit of ...; `advice`".
    memory_budget(std::size_t limit, const char* user, const char* advice)
        : m_limit(limit), m_user(user), m_advice(advice) {}

    static memory_budget unlimited() {
        return {std::numeric_limits<std::size_t>::max(), "the search", "ask for less"};
    }

    void take(std::size_t bytes) {
        if (bytes > m_limit - m_used) {
            refuse();
        }
        m_used += bytes;
    }

    void give_back(std::size_t bytes) {
        BOOST_ASSERT(bytes <= m_used);
        m_used -= bytes;
    }
    std::size_t used() const { return m_used; }
    std::size_t left() const { return m_limit - m_used; }

    /// Makes the limit `bytes` more than what is drawn now.
    void allow_more(std::size_t bytes) {
        m_limit = m_used + std::min(bytes, std::numeric_limits<std::size_t>::max() - m_used);
    }

private:
    [[noreturn]] void refuse() const {
        give_up(stop_signal::kind::memory, std::string(m_user) +
                                               " needs more than its memory limit of " +
                                               std::to_string(m_limit) + " bytes; " + m_advice);
    }

    std::size_t m_limit;
    std::size_t m_used = 0;
    const char* m_user;
    const char* m_advice;
};

/// What one structure has drawn on a budget. It gives that back when it ends.
class memory_account {
public:
    explicit memory_account(memory_budget& budget) : m_budget(&budget) {}
    memory_account(memory_account&& other) noexcept
        : m_budget(other.m_budget), m_taken(std::exchange(other.m_taken, 0)) {}
    memory_account& operator=(memory_account&&) = delete;
    ~memory_account() { give_back_all(); }

    void take(std::size_t bytes) {
        m_budget->take(bytes);
        m_taken += bytes;
    }

    void give_back(std::size_t bytes) {
        bytes = std::min(bytes, m_taken);
        m_budget->give_back(bytes);
        m_taken -= bytes;
    }

    void give_back_all() { give_back(m_taken); }

    /// Leaves the bytes drawn for good.
    void keep() { m_taken = 0; }

    /// Reserves room for `more` elements. Sizes stay within 32 bits.
    template <class List>
    BOOST_FORCEINLINE void make_room(List& elements, std::size_t more) {
        if (BOOST_UNLIKELY(elements.capacity() - elements.size() < more)) {
            grow(elements, more);
        }
    }

private:
    template <class List>
    BOOST_NOINLINE void grow(List& elements, std::size_t more) {
        using T = typename List::value_type;
        const std::size_t old = elements.capacity();
        const std::size_t wanted = std::max(elements.size() + more, old + old / 2 + 4);
        take(wanted < std::numeric_limits<std::uint32_t>::max()
                 ? wanted * sizeof(T)
                 : std::numeric_limits<std::size_t>::max());
        elements.reserve(wanted);
        give_back(old * sizeof(T));
    }

    memory_budget* m_budget;
    std::size_t m_taken = 0;
};

inline memory_budget forest_budget(std::size_t limit) {
    return {limit, "the forest", "raise the limit, bound the width, or use a search"};
}

inline memory_budget ranking_budget(std::size_t limit) {
    return {limit, "the ranking", "raise the limit, or ask for fewer results"};
}

inline memory_budget proximity_budget(std::size_t limit) {
    return {limit, "proximity search", "raise the limit, or use reverse search"};
}

} // namespace boost_mintri::detail

#endif
