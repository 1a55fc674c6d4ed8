// SPDX-License-Identifier: BSL-1.0

// The formats, in the order in which detection tries them.
//
// This has no guard, because it is read twice. While BOOST_MINTRI_DETAIL_FORMAT is defined, each
// header gives only its `format_description`. So `format_table` is a constant also in a program
// that does not compile the readers.

// clang-format off
#include <boost_mintri/io/formats/adjacency_matrix.hpp>
#include <boost_mintri/io/formats/sdpa.hpp>
#include <boost_mintri/io/formats/wcsp.hpp>
#include <boost_mintri/io/formats/cnf.hpp>
#include <boost_mintri/io/formats/pace_hypergraph.hpp>
#include <boost_mintri/io/formats/dimacs.hpp>
#include <boost_mintri/io/formats/matrix_market.hpp>
#include <boost_mintri/io/formats/rutherford_boeing.hpp>
#include <boost_mintri/io/formats/konect.hpp>
#include <boost_mintri/io/formats/uai.hpp>
#include <boost_mintri/io/formats/graphml.hpp>
#include <boost_mintri/io/formats/gexf.hpp>
#include <boost_mintri/io/formats/xmlbif.hpp>
#include <boost_mintri/io/formats/xdsl.hpp>
#include <boost_mintri/io/formats/einsum.hpp>
#include <boost_mintri/io/formats/node_link_json.hpp>
#include <boost_mintri/io/formats/pose_graph.hpp>
#include <boost_mintri/io/formats/gml.hpp>
#include <boost_mintri/io/formats/pajek.hpp>
#include <boost_mintri/io/formats/dot.hpp>
#include <boost_mintri/io/formats/bif.hpp>
#include <boost_mintri/io/formats/hugin.hpp>
#include <boost_mintri/io/formats/hyperbench.hpp>
#include <boost_mintri/io/formats/graph6.hpp>
#include <boost_mintri/io/formats/multiline_adjacency_list.hpp>
#include <boost_mintri/io/formats/metis.hpp>
#include <boost_mintri/io/formats/counted_cliques.hpp>
#include <boost_mintri/io/formats/hmetis.hpp>
#include <boost_mintri/io/formats/name_list.hpp>
// clang-format on
