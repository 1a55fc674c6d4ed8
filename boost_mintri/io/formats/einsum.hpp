// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(einsum, "einsum tensors", "", "tensor networks in JSON")
#elif !defined(BOOST_MINTRI_IO_FORMATS_EINSUM_HPP)
#define BOOST_MINTRI_IO_FORMATS_EINSUM_HPP

#include <boost_mintri/io/detail/format_reader.hpp>
#include <boost_mintri/io/detail/json_tokens.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>

namespace boost_mintri::io::detail {

/// A tensor network as cotengra or OMEinsum writes it. Each index is a vertex. Each tensor is a
/// clique, and so is the output.
class einsum_reader {
public:
    explicit einsum_reader(line_reader& in) : m_in(in), m_tokens(in), m_graph(in) {}

    compact_graph read() {
        m_tokens.for_each_member([&](const std::string& key) {
            if (is_keyword(key, "einsum")) {
                m_tokens.for_each_member([&](const std::string& inner) { read_member(inner); });
            } else {
                read_member(key);
            }
        });
        m_tokens.expect_end();
        if (!m_has_inputs) {
            m_in.fail_at(0, R"(this JSON is no tensor network: it has no "inputs" or "ixs")");
        }
        if (!m_output.empty()) {
            m_graph.add_clique(m_output, "output");
        }
        set_sizes();
        return m_graph.finish();
    }

private:
    void read_member(const std::string& key) {
        if (is_one_of(key, {"inputs", "ixs"})) {
            m_has_inputs = true;
            m_tokens.for_each_element([&] {
                vertex_list indices = take_indices();
                m_graph.add_clique(indices);
            });
        } else if (is_one_of(key, {"output", "iy"})) {
            m_output = take_indices();
        } else if (is_one_of(key, {"size_dict", "size"}) && m_tokens.at('{')) {
            m_tokens.for_each_member([&](const std::string& index) {
                const std::string size = m_tokens.take_name("a dimension");
                const bool is_float = size.size() > 2 && size.substr(size.size() - 2) == ".0";
                m_sizes[index] =
                    m_in.natural(size.substr(0, size.size() - (is_float ? 2 : 0)), "a dimension");
            });
        } else {
            m_tokens.skip_value();
        }
    }

    /// An array, or a string with one character for each.
    vertex_list take_indices() {
        vertex_list indices;
        if (m_tokens.at('[') || m_tokens.at_word()) {
            m_tokens.for_each_element(
                [&] { indices.push_back(m_graph.named(m_tokens.take_id("an index"))); });
            return indices;
        }
        const std::string term = m_tokens.take_name("a tensor's indices");
        for (std::size_t first = 0, end = 1; first < term.size(); ++end) {
            if (end == term.size() || (static_cast<unsigned char>(term[end]) & 0xc0U) != 0x80U) {
                indices.push_back(m_graph.named(term.substr(first, end - first)));
                first = end;
            }
        }
        return indices;
    }

    void set_sizes() {
        if (m_sizes.empty() && m_graph.size() > 0) {
            m_in.note("the file gives no dimensions, so each is 2");
            return;
        }
        for (vertex v = 0; v < m_graph.size(); ++v) {
            const auto size = m_sizes.find(m_graph.name(v));
            if (size == m_sizes.end()) {
                m_in.fail_at(0, "the index " + shown(m_graph.name(v)) + " has no dimension");
            }
            m_graph.set_cardinality(v, size->second);
        }
    }

    line_reader& m_in;
    json_tokens m_tokens;
    graph_builder m_graph;
    vertex_list m_output;
    std::unordered_map<std::string, std::uint64_t> m_sizes;
    bool m_has_inputs = false;
};

template <>
struct format_reader<file_format::einsum> : read_by<einsum_reader> {
    static bool has_signature(const opening& start) {
        return is_json(start) && succeeds([&] {
                   json_tokens tokens(start.rewound());
                   bool has_tensors = false;
                   for (tokens.expect('{'); !tokens.at('}'); tokens.accept(',')) {
                       const std::string key = tokens.take_key();
                       if (is_one_of(key, {"nodes", "edges", "links", "adjacency", "graph",
                                           "elements"})) {
                           return false;
                       }
                       has_tensors = has_tensors || is_one_of(key, {"inputs", "ixs", "einsum"});
                       tokens.skip_value();
                   }
                   return has_tensors;
               });
    }
};

} // namespace boost_mintri::io::detail

#endif
