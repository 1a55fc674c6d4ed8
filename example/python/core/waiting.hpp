// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_WAITING_HPP
#define MINTRI_PYTHON_WAITING_HPP

// How Python waits for long work: without the GIL, and ready for Ctrl-C.

#include "types.hpp"

#include <atomic>
#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <future>
#include <memory>
#include <thread>
#include <utility>

namespace mintri_python {

using clock = std::chrono::steady_clock;
inline constexpr std::chrono::milliseconds time_between_looks{10};

/// For a call of Python's C interface that may take the GIL. At exit Python ends a daemon thread
/// there by unwinding its stack, which would abort the process in the bindings. It sleeps instead.
template <class Call>
void into_python(Call call) {
    struct sleeper {
        bool is_unwinding = true;
        ~sleeper() {
            while (is_unwinding) {
                std::this_thread::sleep_for(std::chrono::hours(1));
            }
        }
    } guard;
    call();
    guard.is_unwinding = false;
}

template <class... Arguments>
nb::object call_python(nb::handle function, const Arguments&... arguments) {
    const nb::tuple packed = nb::make_tuple(arguments...);
    PyObject* result = nullptr;
    into_python([&] { result = PyObject_CallObject(function.ptr(), packed.ptr()); });
    return owned(result);
}

/// Throws what a signal's handler raises.
inline void check_signals() {
    if (PyErr_CheckSignals() != 0) {
        throw nb::python_error();
    }
}

/// Lets other Python threads run during its life.
class released_gil {
public:
    released_gil() = default;
    released_gil(const released_gil&) = delete;
    released_gil& operator=(const released_gil&) = delete;
    ~released_gil() { take(); }

    void check_signals_meanwhile() {
        take();
        check_signals();
        m_thread = PyEval_SaveThread();
    }

private:
    void take() {
        if (m_thread != nullptr) {
            into_python([&] { PyEval_RestoreThread(std::exchange(m_thread, nullptr)); });
        }
    }

    PyThreadState* m_thread = PyEval_SaveThread();
};

/// What the work and the thread that waits for it tell each other.
struct standing {
    std::atomic<bool> is_abandoned{false};
    std::atomic<int> width{-1};
    std::atomic<int> lower_bound{-1};
    std::atomic<std::size_t> atoms_done{0};
    std::atomic<std::size_t> atoms{0};

    void show_to(nb::handle report) const {
        call_python(report, width.load(), lower_bound.load(), atoms_done.load(), atoms.load());
    }
};

using shared_standing = std::shared_ptr<standing>;

inline std::function<bool()> is_abandoned(const shared_standing& state) {
    return [state] { return state->is_abandoned.load(std::memory_order_relaxed); };
}

/// Returns `work(standing)`, which runs on a thread of its own. After Ctrl-C nobody waits for that,
/// as METIS and the copying of a large graph cannot be stopped. So `work` owns all that it uses,
/// and none of it is Python's. `report` is None, or is shown the standing now and then.
template <class Work>
auto run_aside(Work work, nb::handle report = nb::none()) {
    const auto state = std::make_shared<standing>();
    std::packaged_task<decltype(work(state))()> task(
        [state, work = std::move(work)] { return work(state); });
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    const auto is_ready = [&] {
        const released_gil released;
        return result.wait_for(time_between_looks) == std::future_status::ready;
    };
    try {
        while (!is_ready()) {
            check_signals();
            if (!report.is_none()) {
                state->show_to(report);
            }
        }
    } catch (...) {
        state->is_abandoned = true;
        throw;
    }
    return result.get();
}

/// For work that is polynomial in `size`. On a small input, a thread would take longer than it.
template <class Work>
auto run_by_size(std::size_t size, Work work) {
    return size < 1000 ? work(std::make_shared<standing>()) : run_aside(std::move(work));
}

/// For work on Python's own thread, which looks up from it now and then.
class look_timer {
public:
    bool is_due() {
        const clock::time_point now = clock::now();
        if (now < m_next) {
            return false;
        }
        m_next = now + time_between_looks;
        return true;
    }

private:
    clock::time_point m_next = clock::now() + time_between_looks;
};

} // namespace mintri_python

#endif
