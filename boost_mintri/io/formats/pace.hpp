// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_PACE_HPP
#define BOOST_MINTRI_IO_FORMATS_PACE_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/line_reader.hpp>
#include <boost_mintri/io/detail/words.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// PACE's .gr: a line "p tw n m", then m lines of two numbers from 1 to n; "c" starts a comment.
class pace_reader {
public:
    explicit pace_reader(line_reader& in) : m_in(in) {}

    named_graph read() {
        if (!next_line() || take_word(m_line) != "p" || take_word(m_line) != "tw") {
            m_in.fail("expected the header 'p tw VERTICES EDGES'");
        }
        const std::uint64_t size = number("the number of vertices");
        const std::uint64_t declared = number("the number of edges");
        end_of_line();
        check_vertex_count(m_in, size);
        check_edge_count(m_in, declared);
        edge_list edges;
        while (next_line()) {
            if (edges.size() == declared) {
                m_in.fail("more edges than the header's " + std::to_string(declared));
            }
            const vertex u = endpoint(size);
            edges.emplace_back(u, endpoint(size));
            end_of_line();
        }
        if (edges.size() < declared) {
            m_in.fail("the file ends after " + std::to_string(edges.size()) + " of the header's " +
                      std::to_string(declared) + " edges");
        }
        return to_named_graph(sparse_graph(size, edges), 1);
    }

private:
    bool next_line() {
        while (m_in.next(m_line)) {
            std::string_view rest = m_line;
            if (const std::string_view word = take_word(rest); !word.empty() && word[0] != 'c') {
                return true;
            }
        }
        return false;
    }

    std::uint64_t number(const char* what) {
        const std::string_view word = take_word(m_line);
        const auto value = to_natural(word);
        if (!value) {
            m_in.fail(std::string("expected ") + what + ", found " + shown(word));
        }
        return *value;
    }

    vertex endpoint(std::uint64_t size) {
        const std::uint64_t name = number("a vertex number");
        if (name < 1 || name > size) {
            m_in.fail("expected a vertex from 1 to " + std::to_string(size) + ", found " +
                      std::to_string(name));
        }
        return static_cast<vertex>(name - 1);
    }

    void end_of_line() {
        if (const std::string_view word = take_word(m_line); !word.empty()) {
            m_in.fail("expected the end of the line, found " + shown(word));
        }
    }

    line_reader& m_in;
    std::string_view m_line;
};

} // namespace boost_mintri::io::detail

#endif
