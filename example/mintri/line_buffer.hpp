// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_LINE_BUFFER_HPP
#define MINTRI_LINE_BUFFER_HPP

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace mintri {

/// Nearly all output is short names and marks. So names are copied in whole blocks, into room that
/// is made once for many of them.
class line_buffer {
public:
    /// The vertices' names, escaped for the format.
    void add_name(std::string_view name) {
        m_places.push_back({m_names.size() - name_block, name.size()});
        m_names.insert(m_places.back().start, name);
        m_longest = std::max(m_longest, name.size());
    }

    std::size_t name_count() const { return m_places.size(); }
    std::string_view name(std::size_t i) const {
        return {m_names.data() + m_places[i].start, m_places[i].size};
    }

    void clear() { m_size = 0; }
    std::string_view text() const { return {m_room.data(), m_size}; }

    void put(std::string_view text) {
        std::memcpy(room_for(text.size()), text.data(), text.size());
        m_size += text.size();
    }

    void put_number(std::size_t number) {
        constexpr std::size_t most_digits = 20;
        char* const start = room_for(most_digits);
        m_size +=
            static_cast<std::size_t>(std::to_chars(start, start + most_digits, number).ptr - start);
    }

    /// Each name after a mark: `first` for the first, and `between` for the others.
    template <class Vertices>
    void put_names(char first, char between, const Vertices& vertices, std::size_t first_name = 0) {
        const name_place* const places = m_places.data() + first_name;
        std::size_t length = name_block;
        for (const std::size_t v : vertices) {
            length += places[v].size + 1;
        }
        char* next = room_for(length);
        const char* const names = m_names.data();
        m_size += length - name_block;
        for (const std::size_t v : vertices) {
            *next = first;
            next = write(names, places[v], next + 1);
            first = between;
        }
    }

    /// Vertex v is name `first_name` + 2 v at the start of a pair, and the next name at its end.
    /// Those have their marks in them.
    template <class Pairs>
    void put_pairs(const Pairs& pairs, std::size_t first_name) {
        const name_place* const places = m_places.data() + first_name;
        std::size_t length = pairs.size() * 2 * name_block;
        if (m_longest > name_block) {
            length = 0;
            for (const auto& [u, v] : pairs) {
                length += places[2 * u].size + places[2 * v + 1].size;
            }
        }
        char* next = room_for(length + name_block);
        const char* const names = m_names.data();
        for (const auto& [u, v] : pairs) {
            next = write(names, places[2 * v + 1], write(names, places[2 * u], next));
        }
        m_size = static_cast<std::size_t>(next - m_room.data());
    }

    /// Takes back the last mark, if it is this one.
    void drop(char mark) { m_size -= m_room[m_size - 1] == mark ? 1U : 0U; }

private:
    static constexpr std::size_t name_block = 16;

    struct name_place {
        std::size_t start;
        std::size_t size;
    };

    static char* write(const char* names, name_place name, char* out) {
        std::memcpy(out, names + name.start, name_block);
        if (name.size > name_block) {
            std::memcpy(out, names + name.start, name.size);
        }
        return out + name.size;
    }

    char* room_for(std::size_t length) {
        if (m_size + length > m_room.size()) {
            m_room.resize(2 * (m_size + length));
        }
        return m_room.data() + m_size;
    }

    std::string m_names = std::string(name_block, ' '); // all of them, and then a block to spare
    std::vector<name_place> m_places;
    std::size_t m_longest = 0;
    std::string m_room;
    std::size_t m_size = 0;
};

} // namespace mintri

#endif
