// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FLAT_LIST_HPP
#define BOOST_MINTRI_DETAIL_FLAT_LIST_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <limits>
#include <new>
#include <type_traits>
#include <utility>

namespace boost_mintri::detail {

/// Moves the first `used` bytes to a new block of `count` items of `item_size`, and frees the old.
BOOST_NOINLINE inline void* move_to_block(void* old, std::size_t used, std::size_t count,
                                          std::size_t item_size) {
    if (count > std::numeric_limits<std::size_t>::max() / 2 / item_size) {
        throw std::bad_array_new_length();
    }
    void* const block = ::operator new(count* item_size);
    if (used > 0) {
        std::memcpy(block, old, used);
    }
    ::operator delete(old);
    return block;
}

/// A vector of plain values for the steps of a listing, which last a few hundred instructions. It
/// grows without a call or a fill, and can be written past its end. With std::vector in its place,
/// the bags of a forest came a fifth more slowly. It is also far quicker to compile for a new type.
template <class T>
class flat_list {
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= alignof(std::max_align_t));

public:
    using value_type = T;

    flat_list() = default;
    flat_list(std::size_t count, T value) { grow_to(count, value); }
    flat_list(const flat_list& other) {
        resize(other.m_size);
        std::copy(other.begin(), other.end(), begin());
    }
    flat_list(flat_list&& other) noexcept { swap(other); }
    ~flat_list() { ::operator delete(m_room); }

    flat_list& operator=(flat_list other) noexcept {
        swap(other);
        return *this;
    }

    std::size_t size() const { return m_size; }
    std::size_t capacity() const { return m_capacity; }
    bool empty() const { return m_size == 0; }
    T* begin() { return m_room; }
    T* end() { return begin() + m_size; }
    const T* begin() const { return m_room; }
    const T* end() const { return begin() + m_size; }

    T& operator[](std::size_t i) {
        BOOST_ASSERT(i < m_size);
        return m_room[i];
    }

    const T& operator[](std::size_t i) const {
        BOOST_ASSERT(i < m_size);
        return m_room[i];
    }

    BOOST_FORCEINLINE void reserve(std::size_t count) {
        if (BOOST_UNLIKELY(count > m_capacity)) {
            grow(count);
        }
    }

    /// To where the caller has written, within what it has reserved.
    void set_end(const T* last) {
        m_size = static_cast<std::size_t>(last - begin());
        BOOST_ASSERT(m_size <= m_capacity);
    }

    /// New elements have no value yet.
    BOOST_FORCEINLINE void resize(std::size_t count) {
        reserve(count);
        m_size = count;
    }

    /// Appends elements without a value, and returns the first.
    BOOST_FORCEINLINE T* extend(std::size_t count) {
        resize(m_size + count);
        return end() - count;
    }

    /// Appends copies of `value` until there are `count` elements.
    void grow_to(std::size_t count, T value) {
        reserve(count);
        for (; m_size < count; ++m_size) {
            m_room[m_size] = value;
        }
    }

    BOOST_FORCEINLINE void push_back(T value) {
        const std::size_t place = m_size;
        resize(place + 1);
        m_room[place] = value;
    }

private:
    static constexpr std::size_t first_capacity = 8;

    void swap(flat_list& other) noexcept {
        std::swap(m_room, other.m_room);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
    }

    BOOST_NOINLINE void grow(std::size_t count) {
        count = std::max(count, m_capacity == 0 ? first_capacity : 2 * m_capacity);
        m_room = static_cast<T*>(move_to_block(m_room, m_size * sizeof(T), count, sizeof(T)));
        m_capacity = count;
    }

    T* m_room = nullptr;
    std::size_t m_size = 0;
    std::size_t m_capacity = 0;
};

} // namespace boost_mintri::detail

#endif
