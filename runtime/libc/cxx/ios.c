/* What input and output streams share: std::basic_ios<char> and std::ios_base. */
#include "ios.h"
#include "table.h"

const struct ctype __symjit_ctype = {.has_table = true, .widened = {TABLE_128(, 0), TABLE_128(, 128)}};

#define METHOD(name) _ZNSt9basic_iosIcSt11char_traitsIcEE##name
#define CONST_METHOD(name) _ZNKSt9basic_iosIcSt11char_traitsIcEE##name

/* operator bool and operator!. */
bool CONST_METHOD(cvbEv)(struct ios *self) { return !(self->state & (BADBIT | FAILBIT)); }
bool CONST_METHOD(ntEv)(struct ios *self) { return self->state & (BADBIT | FAILBIT); }

bool CONST_METHOD(4failEv)(struct ios *self) { return self->state & (BADBIT | FAILBIT); }
bool CONST_METHOD(4goodEv)(struct ios *self) { return !self->state; }
bool CONST_METHOD(3eofEv)(struct ios *self) { return self->state & EOFBIT; }
bool CONST_METHOD(3badEv)(struct ios *self) { return self->state & BADBIT; }
char CONST_METHOD(5widenEc)(struct ios *self, char c) { return c; }
void METHOD(5clearESt12_Ios_Iostate)(struct ios *self, int state) { self->state = state; }
void METHOD(8setstateESt12_Ios_Iostate)(struct ios *self, int state) { self->state |= state; }

/* Output is not buffered, so there is nothing to flush or to keep in step. */
void *METHOD(3tieEPSo)(struct ios *self, void *stream) {
    void *previous = self->tied;
    self->tied = stream;
    return previous;
}

bool _ZNSt8ios_base15sync_with_stdioEb(bool wanted) { return true; }
