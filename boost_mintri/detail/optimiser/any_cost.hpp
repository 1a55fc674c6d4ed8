// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_ANY_COST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_ANY_COST_HPP

#include <any>
#include <utility>

namespace boost_mintri::detail {

/// A value of any cost, of which the search needs only the order.
class any_cost {
public:
    template <class Value>
    static any_cost of(Value value) {
        any_cost cost;
        cost.m_value = std::move(value);
        cost.m_less = [](const any_cost& a, const any_cost& b) -> bool {
            return a.as<Value>() < b.as<Value>();
        };
        return cost;
    }

    template <class Value>
    const Value& as() const {
        return *std::any_cast<Value>(&m_value);
    }

    friend bool operator<(const any_cost& a, const any_cost& b) { return a.m_less(a, b); }

private:
    std::any m_value;
    bool (*m_less)(const any_cost&, const any_cost&) = nullptr;
};

} // namespace boost_mintri::detail

#endif
