// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_MINTRI_HPP
#define BOOST_MINTRI_MINTRI_HPP

#include <boost_mintri/enumerate.hpp>
#include <boost_mintri/limits.hpp>
#include <boost_mintri/range.hpp>
#include <boost_mintri/stop_conditions.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>
#include <boost_mintri/version.hpp>

#endif
