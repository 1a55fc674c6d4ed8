// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_TEST_SUPPORT_CORPUS_HPP
#define BOOST_MINTRI_TEST_SUPPORT_CORPUS_HPP

#include "graphs.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <string>

namespace test {

/// A precondition: MINTRI_CORPUS names the folder of graphs with known answers.
boost::test_tools::assertion_result has_corpus(boost::unit_test::test_unit_id unit);

std::string corpus_path(const std::string& relative);
graph corpus_graph(const std::string& name);

/// The rows of a tab-separated file, each by its column names.
std::vector<std::map<std::string, std::string>> corpus_table(const std::string& relative);

} // namespace test

#endif
