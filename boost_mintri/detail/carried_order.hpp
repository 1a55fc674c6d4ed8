// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CARRIED_ORDER_HPP
#define BOOST_MINTRI_DETAIL_CARRIED_ORDER_HPP

#include <any>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

template <class To, class From>
std::vector<To> cast_each(const std::vector<From>& order) {
    std::vector<To> result;
    result.reserve(order.size());
    for (const From& v : order) {
        result.push_back(static_cast<To>(v));
    }
    return result;
}

/// The root order inside options that do not know its type, so that it survives the conversion of a
/// `rooted_strategy` to its base.
class carried_order {
    /// One type for all integers, because an order of `int` may be meant for `std::size_t`.
    template <class Vertex>
    using stored = std::conditional_t<std::is_integral_v<Vertex> || std::is_enum_v<Vertex>,
                                      std::uint64_t, Vertex>;

public:
    carried_order() = default;

    /// A copy has the order as it is now, and follows nothing.
    carried_order(const carried_order& other) : m_order(other.current()) {}

    carried_order& operator=(const carried_order& other) {
        m_order = other.current();
        return *this;
    }

    /// From now on it is `order` while `is_given`. Both must live as long as this does.
    template <class Vertex>
    void follow(const std::vector<Vertex>& order, const bool& is_given) {
        m_order.reset();
        m_followed = [&order, &is_given] {
            return is_given ? std::any(cast_each<stored<Vertex>>(order)) : std::any();
        };
    }

    bool has_value() const { return current().has_value(); }

    template <class Vertex>
    std::optional<std::vector<Vertex>> as() const {
        const std::any order = current();
        if (!order.has_value()) {
            return std::nullopt;
        }
        const auto* const vertices = std::any_cast<std::vector<stored<Vertex>>>(&order);
        if (vertices == nullptr) {
            throw std::invalid_argument(
                "the root order's elements are not of the type of the graph's vertex descriptors");
        }
        return cast_each<Vertex>(*vertices);
    }

private:
    std::any current() const { return m_followed ? m_followed() : m_order; }

    std::any m_order;
    std::function<std::any()> m_followed;
};

} // namespace boost_mintri::detail

#endif
