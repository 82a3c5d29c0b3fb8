// The prebuilt libc++ has no cleanups, so an exception would leave its locks held.
#include <future>
#include <mutex>

#include "wrap.h"

struct SharedState : std::__assoc_sub_state {
  template <class Work>
  void unlocking(Work work) try {
    work();
  } catch (...) {
    __mut_.unlock();
    throw;
  }
};

// A promise holds nothing but a pointer to its state.
static void break_if_awaited(SharedState* state) {
  if (!state || state->__has_value() || state->use_count() == 1) return;
  state->set_exception(std::make_exception_ptr(std::future_error(std::future_errc::broken_promise)));
}

#define STATE "_ZNSt3__217__assoc_sub_state"
WRAP(STATE "4copyEv", void, (SharedState* state), state->unlocking([&] { real(state); });)
WRAP(STATE "9set_valueEv", void, (SharedState* state), state->unlocking([&] { real(state); });)
WRAP(STATE "13set_exceptionESt13exception_ptr", void, (SharedState* state, std::exception_ptr error),
     state->unlocking([&] { real(state, error); });)

WRAP("_ZNSt3__27promiseIvE10get_futureEv", void, (void* future, SharedState** promise),
     if (*promise) (*promise)->unlocking([&] { real(future, promise); });
     else real(future, promise);)
WRAP("_ZNSt3__27promiseIvED1Ev", void*, (SharedState** promise), break_if_awaited(*promise); return real(promise);)
WRAP("_ZNSt3__27promiseIvED2Ev", void*, (SharedState** promise), break_if_awaited(*promise); return real(promise);)

// With one thread there is nobody to wait for.
WRAP("_ZNSt3__211__call_onceERVmPvPFvS2_E", void, (volatile unsigned long& flag, void* argument, void (*call)(void*)),
     call(argument);
     flag = std::once_flag::_Complete;)
