// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_LATE_ACCEPTANCE_HPP
#define BOOST_MINTRI_DETAIL_METHODS_LATE_ACCEPTANCE_HPP

#include <boost_mintri/detail/optimiser/any_cost.hpp>

#include <cstddef>
#include <vector>

namespace boost_mintri::detail {

/// Burke and Bykov's rule for a walk by a cost of which only the order is known: a move stands if
/// it is no dearer than the present place, or is cheaper than that of some steps ago.
class late_acceptance {
public:
    explicit late_acceptance(const any_cost& start, std::size_t memory = 8)
        : m_present(start), m_memory(memory, start) {}

    const any_cost& present() const { return m_present; }
    std::size_t memory() const { return m_memory.size(); }

    /// Lets the next moves go up to so much.
    void allow(const any_cost& cost) { m_memory.assign(memory(), cost); }

    bool accepts(const any_cost& next) {
        any_cost& remembered = m_memory[m_steps++ % memory()];
        const bool stands = !(m_present < next) || next < remembered;
        if (stands) {
            m_present = next;
        }
        remembered = m_present;
        return stands;
    }

private:
    any_cost m_present;
    std::vector<any_cost> m_memory;
    std::size_t m_steps = 0;
};

} // namespace boost_mintri::detail

#endif
