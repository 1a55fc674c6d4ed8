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
    /// A pair is `open`, a name, `between`, a name and `close`.
    line_buffer(std::string_view open, char between, std::string_view close)
        : m_close(close), m_lead(m_close + std::string(open)), m_between(between) {}

    /// The vertices' names, escaped for the format. Each is stored within the marks that stand
    /// around it at the start of a pair, so that a pair takes two copies.
    void add_name(std::string_view name) {
        m_names.resize(m_names.size() - name_block);
        m_places.push_back({m_names.size() + m_lead.size(), name.size()});
        m_names.append(m_lead).append(name).append(1, m_between).append(name_block, ' ');
        m_longest = std::max(m_longest, name.size());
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

    template <class Pairs>
    void put_pairs(const Pairs& pairs) {
        if (pairs.empty()) {
            return;
        }
        const name_place* const places = m_places.data();
        const std::size_t lead = m_lead.size();
        std::size_t length = pairs.size() * 2 * name_block;
        if (m_longest > name_block) {
            length = 0;
            for (const auto& [u, v] : pairs) {
                length += places[u].size + places[v].size;
            }
        }
        char* next = room_for(length + pairs.size() * (lead + 1) + name_block);
        const char* const names = m_names.data();
        std::size_t marks = lead - m_close.size(); // the first has no pair to close
        for (const auto& [u, v] : pairs) {
            next = write(names, {places[u].start - marks, marks + places[u].size + 1}, next);
            next = write(names, places[v], next);
            marks = lead;
        }
        m_size = static_cast<std::size_t>(next - m_room.data());
        put(m_close);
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

    std::string m_close;
    std::string m_lead; // that, and then what opens the next pair
    char m_between;
    std::string m_names = std::string(name_block, ' '); // all of them, and then a block to spare
    std::vector<name_place> m_places;
    std::size_t m_longest = 0;
    std::string m_room;
    std::size_t m_size = 0;
};

} // namespace mintri

#endif
