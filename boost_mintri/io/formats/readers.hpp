// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_FORMATS_READERS_HPP
#define BOOST_MINTRI_IO_FORMATS_READERS_HPP

#include <boost_mintri/io/formats/adjacency_matrix.hpp>
#include <boost_mintri/io/formats/bif.hpp>
#include <boost_mintri/io/formats/cnf.hpp>
#include <boost_mintri/io/formats/counted_cliques.hpp>
#include <boost_mintri/io/formats/dimacs.hpp>
#include <boost_mintri/io/formats/dot.hpp>
#include <boost_mintri/io/formats/gexf.hpp>
#include <boost_mintri/io/formats/gml.hpp>
#include <boost_mintri/io/formats/graph6.hpp>
#include <boost_mintri/io/formats/graphml.hpp>
#include <boost_mintri/io/formats/hmetis.hpp>
#include <boost_mintri/io/formats/hugin.hpp>
#include <boost_mintri/io/formats/hyperbench.hpp>
#include <boost_mintri/io/formats/konect.hpp>
#include <boost_mintri/io/formats/matrix_market.hpp>
#include <boost_mintri/io/formats/metis.hpp>
#include <boost_mintri/io/formats/multiline_adjacency_list.hpp>
#include <boost_mintri/io/formats/name_list.hpp>
#include <boost_mintri/io/formats/node_link_json.hpp>
#include <boost_mintri/io/formats/pace_hypergraph.hpp>
#include <boost_mintri/io/formats/pajek.hpp>
#include <boost_mintri/io/formats/rutherford_boeing.hpp>
#include <boost_mintri/io/formats/sdpa.hpp>
#include <boost_mintri/io/formats/uai.hpp>
#include <boost_mintri/io/formats/wcsp.hpp>
#include <boost_mintri/io/formats/xdsl.hpp>
#include <boost_mintri/io/formats/xmlbif.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace boost_mintri::io::detail {

struct reader_entry {
    file_format format;
    bool has_several_graphs;
    bool rewinds;
    bool (*has_signature)(const opening&);
    bool (*fits)(line_reader&, const opening&);
    compact_graph (*read)(line_reader&);
};

template <file_format Format, class Reader = format_reader<Format>>
inline constexpr reader_entry entry_for{Format,          Reader::has_several_graphs,
                                        Reader::rewinds, Reader::has_signature,
                                        Reader::fits,    Reader::read};

template <std::size_t... Row>
constexpr auto entries_for(std::index_sequence<Row...> /*rows*/) {
    return std::array{entry_for<format_table[Row].format>...};
}

/// One for each row of `format_table`.
inline constexpr auto readers = entries_for(std::make_index_sequence<format_table.size()>());

/// Null for `automatic`.
inline const reader_entry* reader_of(file_format format) {
    for (const reader_entry& reader : readers) {
        if (reader.format == format) {
            return &reader;
        }
    }
    return nullptr;
}

} // namespace boost_mintri::io::detail

#endif
