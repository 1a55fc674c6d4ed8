// SPDX-License-Identifier: BSL-1.0

#include "exit_status.hpp"

#include "option_values.hpp"
#include "output_file.hpp"
#include "progress_line.hpp"
#include "signals.hpp"

#include <boost_mintri/stop_conditions.hpp>

#include <exception>
#include <functional>
#include <iostream>
#include <string>

namespace mintri {
namespace {

constexpr int failure = 1;
constexpr int bad_usage = 2;

int report(int status, const std::string& message) {
    clear_progress();
    std::cerr << "mintri: " + message + '\n';
    return status;
}

} // namespace

int exit_status_of(const std::function<void()>& work) {
    try {
        std::ios::sync_with_stdio(false);
        handle_signals();
        work();
    } catch (const closed_pipe&) {
        clear_progress();
    } catch (const usage_error& error) {
        return report(bad_usage, error.what() + std::string("\nTry 'mintri --help'."));
    } catch (const boost_mintri::interrupted&) {
        return report(128 + pending_signal(), "interrupted before the first result");
    } catch (const std::bad_alloc&) {
        return report(failure, "out of memory");
    } catch (const std::exception& error) {
        return report(failure, error.what());
    }
    return pending_signal() == 0 ? 0 : 128 + pending_signal();
}

} // namespace mintri
