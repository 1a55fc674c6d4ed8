// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_BITS_BIT_ROW_HPP
#define BOOST_MINTRI_DETAIL_BITS_BIT_ROW_HPP

#include <boost_mintri/detail/bits/bit_expression.hpp>
#include <boost_mintri/detail/flat_list.hpp>

#include <boost/config.hpp>

#include <array>
#include <type_traits>
#include <vector>

namespace boost_mintri::detail {

/// A read-only row in someone else's memory.
template <unsigned Words>
class const_row : public bit_expression<const_row<Words>, Words> {
public:
    BOOST_FORCEINLINE const_row(const word* data, unsigned words) : m_data(data), m_words(words) {}

    BOOST_FORCEINLINE unsigned words() const { return Words == any_words ? m_words : Words; }
    BOOST_FORCEINLINE word word_at(unsigned i) const { return m_data[i]; }
    BOOST_FORCEINLINE const_row operand() const { return *this; }

private:
    const word* m_data;
    unsigned m_words;
};

/// The updates of every writable row. `Derived` has `data()` and `words()`.
template <class Derived, unsigned Words>
class writable_row : public bit_expression<Derived, Words> {
public:
    BOOST_FORCEINLINE word word_at(unsigned i) const { return this->self().data()[i]; }
    BOOST_FORCEINLINE const_row<Words> operand() const {
        return {this->self().data(), this->self().words()};
    }

    BOOST_FORCEINLINE void insert(vertex v) { bits()[word_of<Words>(v)] |= bit_of(v); }
    BOOST_FORCEINLINE void insert_if(vertex v, bool condition) {
        bits()[word_of<Words>(v)] |= static_cast<word>(condition) << (v % word_bits);
    }
    BOOST_FORCEINLINE void erase(vertex v) { bits()[word_of<Words>(v)] &= ~bit_of(v); }
    BOOST_FORCEINLINE void toggle(vertex v) { bits()[word_of<Words>(v)] ^= bit_of(v); }
    BOOST_FORCEINLINE void clear() { assign(prefix_set<Words>(0, this->self().words())); }

    template <class Set>
    BOOST_FORCEINLINE void assign(const Set& set) {
        word* const target = bits();
        const unsigned words = this->self().words();
        for (unsigned i = 0; i < words; ++i) {
            target[i] = set.word_at(i);
        }
    }

    template <class Set>
    BOOST_FORCEINLINE void operator&=(const Set& set) {
        assign(*this & set);
    }

    template <class Set>
    BOOST_FORCEINLINE void operator|=(const Set& set) {
        assign(*this | set);
    }

    template <class Set>
    BOOST_FORCEINLINE void operator-=(const Set& set) {
        assign(*this - set);
    }

private:
    BOOST_FORCEINLINE word* bits() { return static_cast<Derived&>(*this).data(); }
};

/// A writable row in someone else's memory.
template <unsigned Words>
class row_ref : public writable_row<row_ref<Words>, Words> {
public:
    BOOST_FORCEINLINE row_ref(word* data, unsigned words) : m_data(data), m_words(words) {}

    BOOST_FORCEINLINE unsigned words() const { return Words == any_words ? m_words : Words; }
    BOOST_FORCEINLINE word* data() const { return m_data; }

private:
    word* m_data;
    unsigned m_words;
};

/// Words on the stack while they are few. GCC's -Wstringop-overread misfires on moves of Boost's
/// small_vector, which would break the builds of users who treat warnings as errors.
class word_buffer {
public:
    BOOST_FORCEINLINE void resize(unsigned size) {
        m_size = size;
        if (size > inline_words) {
            m_far.resize(size);
        }
    }

    BOOST_FORCEINLINE unsigned size() const { return m_size; }
    BOOST_FORCEINLINE word* data() { return m_size > inline_words ? m_far.data() : m_near.data(); }
    BOOST_FORCEINLINE const word* data() const {
        return m_size > inline_words ? m_far.data() : m_near.data();
    }

private:
    static constexpr unsigned inline_words = 16;

    std::array<word, inline_words> m_near{};
    std::vector<word> m_far;
    unsigned m_size = 0;
};

/// A row that owns its words.
template <unsigned Words>
class bit_row : public writable_row<bit_row<Words>, Words> {
public:
    /// With `any_words`, such a row is unusable until another is assigned to it.
    bit_row() = default;

    template <class Set>
    BOOST_FORCEINLINE explicit bit_row(const bit_expression<Set, Words>& set) {
        if constexpr (Words == any_words) {
            m_words.resize(set.self().words());
        }
        this->assign(set.self());
    }

    BOOST_FORCEINLINE unsigned words() const { return static_cast<unsigned>(m_words.size()); }
    BOOST_FORCEINLINE word* data() { return m_words.data(); }
    BOOST_FORCEINLINE const word* data() const { return m_words.data(); }

private:
    std::conditional_t<Words == any_words, word_buffer, std::array<word, Words>> m_words{};
};

template <unsigned Words>
using row_list =
    std::conditional_t<Words == any_words, std::vector<bit_row<Words>>, flat_list<bit_row<Words>>>;

template <class Set>
vertex_list list_of(const Set& set) {
    vertex_list members;
    members.reserve(set.count());
    for (const vertex v : set) {
        members.push_back(v);
    }
    return members;
}

} // namespace boost_mintri::detail

#endif
