// SPDX-License-Identifier: BSL-1.0

#include "types.hpp"
#include "waiting.hpp"

#include <boost_mintri/io/read_graph.hpp>

#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/stream.hpp>
#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>

namespace mintri_python {
namespace {

namespace io = mt::io;

void set_format(io::read_options& options, const std::string& name) {
    std::string known;
    for (const auto& [candidate, format] : io::format_names) {
        if (candidate == name) {
            options.format = format;
            return;
        }
        known.append(known.empty() ? "" : ", ").append(candidate);
    }
    throw std::invalid_argument("unknown format '" + name + "'; the formats are " + known);
}

io::compact_graph_file read_text(const std::string& text, const io::read_options& options) {
    boost::iostreams::stream<boost::iostreams::array_source> in(text.data(), text.size());
    try {
        return io::read_compact_graph(in, options);
    } catch (const io::read_error& error) {
        throw std::invalid_argument(error.what());
    }
}

/// The vertices' names and cardinalities, the edges, the hyperedges and the notes. The hyperedges
/// are None unless `wants_hyperedges(format)`, since a plain graph has one for each edge.
nb::tuple read_graph(const nb::bytes& contents, const io::read_options& options,
                     const nb::callable& wants_hyperedges) {
    const io::compact_graph_file file =
        run_aside([text = std::string(contents.c_str(), contents.size()),
                   options](const shared_standing&) { return read_text(text, options); });
    const io::compact_graph& g = file.graph;
    nb::list names;
    nb::list cardinalities;
    nb::list links;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        names.append(g[v].name);
        cardinalities.append(g[v].cardinality);
    }
    for (std::size_t u = 0; u < num_vertices(g); ++u) {
        check_signals();
        for (const std::size_t v : boost::make_iterator_range(adjacent_vertices(u, g))) {
            if (u < v) {
                links.append(nb::make_tuple(names[u], names[v]));
            }
        }
    }
    nb::object sets = nb::none();
    if (nb::cast<bool>(wants_hyperedges(std::string(io::format_name(file.format))))) {
        sets = nb::cast(file.hyperedges.sets);
    }
    return nb::make_tuple(names, cardinalities, links, sets, file.notes);
}

} // namespace

void bind_reading(nb::module_& module) {
    using options = io::read_options;
    nb::class_<options>(module, "ReadOptions")
        .def(nb::init<>())
        .def("set_format", &set_format)
        .def_rw("source", &options::source)
        .def_rw("header", &options::header, nb::arg().none())
        .def_rw("delimiter", &options::delimiter, nb::arg().none())
        .def_rw("graph", &options::graph, nb::arg().none())
        .def_rw("columns", &options::columns, nb::arg().none())
        .def_rw("moralise", &options::moralise)
        .def_rw("keep_hyperedges", &options::keep_hyperedges)
        .def_ro("max_bytes", &options::max_bytes);
    module.def("read_graph", &read_graph);
}

} // namespace mintri_python
