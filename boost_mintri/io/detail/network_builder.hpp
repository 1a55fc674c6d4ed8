// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_NETWORK_BUILDER_HPP
#define BOOST_MINTRI_IO_DETAIL_NETWORK_BUILDER_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// The moral graph of a Bayesian network whose variables may be declared before or after their use.
class network_builder {
public:
    explicit network_builder(line_reader& in) : m_in(in), m_graph(in) {}

    void add_variable(const std::string& name, std::uint64_t states) {
        if (m_graph.find(name) != no_vertex) {
            m_in.fail("the variable " + shown(name) + " is declared twice");
        }
        m_graph.set_cardinality(m_graph.named(name), states);
    }

    /// The variables of one table. `line` is for errors.
    void add_family(std::vector<std::string> names, std::size_t line) {
        m_families.emplace_back(std::move(names), line);
    }

    named_graph finish() {
        for (const auto& [names, line] : m_families) {
            vertex_list members;
            for (const std::string& name : names) {
                members.push_back(m_graph.find(name));
                if (members.back() == no_vertex) {
                    m_in.fail_at(line, "expected a declared variable, found " + shown(name));
                }
            }
            m_graph.add_clique(members);
        }
        if (m_families.size() < m_graph.size()) {
            m_in.note("there are " + std::to_string(m_graph.size()) + " variables but only " +
                      std::to_string(m_families.size()) + " tables; the file may be cut short");
        }
        return m_graph.finish();
    }

private:
    line_reader& m_in;
    graph_builder m_graph;
    std::vector<std::pair<std::vector<std::string>, std::size_t>> m_families;
};

} // namespace boost_mintri::io::detail

#endif
