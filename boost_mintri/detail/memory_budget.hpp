// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_MEMORY_BUDGET_HPP
#define BOOST_MINTRI_DETAIL_MEMORY_BUDGET_HPP

#include <boost_mintri/limits.hpp>

#include <cstddef>
#include <string>

namespace boost_mintri::detail {

/// A number of bytes that several structures draw on before they allocate.
class memory_budget {
public:
    /// The error reads "`user` needs more than its memory limit of ...; `advice`".
    memory_budget(std::size_t limit, const char* user, const char* advice)
        : m_limit(limit), m_user(user), m_advice(advice) {}

    void take(std::size_t bytes) {
        if (bytes > m_limit - m_used) {
            refuse();
        }
        m_used += bytes;
    }

    void give_back(std::size_t bytes) { m_used -= bytes; }

private:
    [[noreturn]] void refuse() const {
        throw limit_exceeded(std::string(m_user) + " needs more than its memory limit of " +
                             std::to_string(m_limit) + " bytes; " + m_advice);
    }

    std::size_t m_limit;
    std::size_t m_used = 0;
    const char* m_user;
    const char* m_advice;
};

inline memory_budget proximity_budget(std::size_t limit) {
    return {limit, "proximity search", "raise the limit, or use reverse search"};
}

} // namespace boost_mintri::detail

#endif
