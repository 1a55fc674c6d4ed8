// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_DESCRIBED_BAGS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_DESCRIBED_BAGS_HPP

#include <boost_mintri/detail/graph/vertex_sets.hpp>
#include <boost_mintri/detail/results/current_result.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The bags of a listing in the user's descriptors. It follows the edits, and keeps the vectors
/// that drop out for the bags to come.
template <class Vertex>
class described_bags {
public:
    using bag_list = std::vector<std::vector<Vertex>>;

    const bag_list& get() const { return m_bags; }

    void update(current_result& result, const std::vector<Vertex>& descriptors) {
        const tree_edit& edit = result.edit();
        if (BOOST_UNLIKELY(std::exchange(m_serial, broken) + 1 != edit.serial)) {
            start_afresh(result.tree().bags, edit, descriptors.data());
        } else {
            if (edit.new_tail != edit.old_tail) {
                shift(edit.old_tail, edit.new_tail);
            }
            const Vertex* const names = descriptors.data();
            std::vector<Vertex>* const bags = m_bags.data();
            for (const auto& [node, members] : edit.changed) {
                describe(members, names, bags[node]);
            }
        }
        m_serial = edit.serial;
    }

private:
    static constexpr std::uint64_t broken = ~std::uint64_t{0}; // no edit follows it

    BOOST_FORCEINLINE static void describe(const bag_reference& members, const Vertex* names,
                                           std::vector<Vertex>& bag) {
        if (bag.size() != members.size()) {
            while (bag.size() < members.size()) { // mostly by one, for which `resize` is slow
                bag.push_back(*names);
            }
            bag.erase(bag.begin() + static_cast<std::ptrdiff_t>(members.size()), bag.end());
        }
        members.write(bag.begin(), [&](vertex v) { return names[v]; });
    }

    BOOST_NOINLINE void start_afresh(const vertex_sets& bags, const tree_edit& edit,
                                     const Vertex* names) {
        m_bags.reserve(edit.bag_room);
        m_spare.reserve(edit.bag_room);
        while (m_bags.size() + m_spare.size() < edit.bag_room) {
            m_spare.emplace_back().reserve(edit.vertex_room);
        }
        shift(m_bags.size(), bags.size());
        for (vertex node = 0; node < bags.size(); ++node) {
            describe(bags[node], names, m_bags[node]);
        }
    }

    /// Moves the bags that start at `from` so that they start at `to`.
    BOOST_NOINLINE void shift(std::size_t from, std::size_t to) {
        const std::size_t tail = m_bags.size() - from;
        while (m_bags.size() < to + tail) {
            m_bags.emplace_back();
            if (!m_spare.empty()) {
                m_bags.back().swap(m_spare.back());
                m_spare.pop_back();
            }
        }
        for (std::size_t i = 0; i < tail; ++i) {
            const std::size_t k = to < from ? i : tail - 1 - i;
            m_bags[to + k].swap(m_bags[from + k]);
        }
        for (; m_bags.size() > to + tail; m_bags.pop_back()) {
            m_spare.push_back(std::move(m_bags.back()));
        }
    }

    bag_list m_bags;
    bag_list m_spare;
    std::uint64_t m_serial = broken;
};

} // namespace boost_mintri::detail

#endif
