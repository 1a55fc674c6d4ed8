// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_LAZY_VALUE_HPP
#define BOOST_MINTRI_DETAIL_LAZY_VALUE_HPP

#include <atomic>
#include <memory>

namespace boost_mintri::detail {

/// A value that is computed at its first use, safely from several threads. Unlike std::call_once,
/// it needs no thread library. A copy starts empty.
template <class Value>
class lazy_value {
public:
    lazy_value() = default;
    lazy_value(const lazy_value& /*other*/) {}
    lazy_value(lazy_value&& other) noexcept : m_value(other.m_value.exchange(nullptr)) {}
    ~lazy_value() { delete m_value.load(); }

    lazy_value& operator=(lazy_value other) noexcept {
        other.m_value = m_value.exchange(other.m_value);
        return *this;
    }

    template <class Compute>
    const Value& get(Compute compute) const {
        const Value* known = m_value.load(std::memory_order_acquire);
        if (known != nullptr) {
            return *known;
        }
        auto computed = std::make_unique<const Value>(compute());
        return m_value.compare_exchange_strong(known, computed.get()) ? *computed.release()
                                                                      : *known;
    }

private:
    mutable std::atomic<const Value*> m_value{nullptr};
};

} // namespace boost_mintri::detail

#endif
