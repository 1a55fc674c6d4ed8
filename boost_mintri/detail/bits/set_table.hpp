// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BITS_SET_TABLE_HPP
#define BOOST_MINTRI_DETAIL_BITS_SET_TABLE_HPP

#include <boost_mintri/detail/bits/bit_row.hpp>
#include <boost_mintri/detail/control/memory_budget.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// An order of sets that depends on their members alone.
template <class Left, class Right>
bool precedes(const Left& a, const Right& b) {
    for (unsigned i = a.words(); i-- > 0;) {
        if (a.word_at(i) != b.word_at(i)) {
            return a.word_at(i) < b.word_at(i);
        }
    }
    return false;
}

/// Sets of one length in one array. Adding one ends the life of the rows that were handed out.
template <unsigned Words>
class set_list {
public:
    set_list(unsigned words, memory_budget& memory) : m_words(words), m_account(memory) {}

    std::uint32_t size() const { return m_size; }
    BOOST_FORCEINLINE unsigned words() const { return Words == any_words ? m_words : Words; }
    BOOST_FORCEINLINE const_row<Words> operator[](std::uint32_t i) const {
        return {words_of(i), words()};
    }

    BOOST_FORCEINLINE void prefetch([[maybe_unused]] std::uint32_t i) const {
#ifdef BOOST_MINTRI_DETAIL_BUILTINS
        __builtin_prefetch(words_of(i));
        __builtin_prefetch(words_of(i) + words() - 1); // a row may straddle two cache lines
#endif
    }

    void clear() {
        m_size = 0;
        m_bits.resize(0);
    }

    template <class Set>
    void push_back(const Set& set) {
        m_account.make_room(m_bits, words());
        row_ref<Words>(m_bits.extend(words()), words()).assign(set);
        ++m_size;
    }

private:
    BOOST_FORCEINLINE const word* words_of(std::uint32_t i) const {
        return m_bits.begin() + std::size_t{i} * words();
    }

    unsigned m_words;
    std::uint32_t m_size = 0;
    memory_account m_account;
    flat_list<word> m_bits;
};

/// Distinct sets, numbered in the order of their arrival.
template <unsigned Words>
class set_table {
public:
    set_table(unsigned words, memory_budget& memory) : m_sets(words, memory), m_account(memory) {}

    std::uint32_t size() const { return m_sets.size(); }
    BOOST_FORCEINLINE const_row<Words> operator[](std::uint32_t i) const { return m_sets[i]; }

    void clear() {
        m_slots.assign(8 * std::size_t{size()} < m_slots.size() ? fewest_slots : m_slots.size(), 0);
        m_sets.clear();
    }

    bool contains(const bit_row<Words>& set) const { return find(set).has_value(); }

    BOOST_FORCEINLINE std::optional<std::uint32_t> find(const bit_row<Words>& set) const {
        const std::uint32_t slot = m_slots[place_of(set, hash(set))];
        return slot != 0 ? std::optional((slot & mask()) - 1) : std::nullopt;
    }

    /// In a large table, a loop of these waits for memory far less than the searches would. It
    /// fetches the set's row in a list `beside` it too.
    BOOST_FORCEINLINE void prefetch(const bit_row<Words>& set,
                                    const set_list<Words>* beside = nullptr) const {
        if (size() > 10'000) {
            const std::uint32_t i = std::max(m_slots[hash(set) & mask()] & mask(), 1U) - 1;
            m_sets.prefetch(i);
            if (beside != nullptr) {
                beside->prefetch(i);
            }
        }
    }

    /// The set's number, and whether it is new.
    std::pair<std::uint32_t, bool> insert(const bit_row<Words>& set) {
        const std::uint32_t own = hash(set);
        std::uint32_t& slot = m_slots[place_of(set, own)];
        if (slot != 0) {
            return {(slot & mask()) - 1, false};
        }
        m_sets.push_back(set);
        slot = (own & ~mask()) | size();
        if (2 * std::size_t{size()} > m_slots.size()) {
            grow();
        }
        return {size() - 1, true};
    }

private:
    static constexpr std::size_t fewest_slots = 64;

    std::uint32_t mask() const { return static_cast<std::uint32_t>(m_slots.size() - 1); }

    /// No word waits for another.
    template <class Set>
    BOOST_FORCEINLINE static std::uint32_t hash(const Set& set) {
        word sum = set.word_at(0);
        for (unsigned i = 1; i < set.words(); ++i) {
            sum += scramble(set.word_at(i) + i * word{0x9e3779b97f4a7c15U});
        }
        return static_cast<std::uint32_t>(scramble(sum));
    }

    template <class Set>
    BOOST_FORCEINLINE std::uint32_t place_of(const Set& set, std::uint32_t own) const {
        const std::uint32_t low = mask();
        for (std::uint32_t place = own & low;; place = (place + 1) & low) {
            const std::uint32_t slot = m_slots[place];
            if (slot == 0 || ((slot ^ own) <= low && same_set(m_sets[(slot & low) - 1], set))) {
                return place;
            }
        }
    }

    BOOST_NOINLINE void grow() {
        const std::size_t slots = 2 * m_slots.size();
        m_slots.clear();
        m_account.make_room(m_slots, slots);
        m_slots.resize(slots);
        for (std::uint32_t i = 0; i < size(); ++i) {
            const std::uint32_t own = hash(m_sets[i]);
            m_slots[place_of(m_sets[i], own)] = (own & ~mask()) | (i + 1);
        }
    }

    set_list<Words> m_sets;
    memory_account m_account;
    // 0, or a number + 1 within the mask. The hash has the other bits, so that few rows are read.
    std::vector<std::uint32_t> m_slots = std::vector<std::uint32_t>(fewest_slots);
};

} // namespace boost_mintri::detail

#endif
