/* Non-local jumps. There are no signals, so there is no mask to save. */
#include "unwind.h"

__thread struct jump_frame *__symjit_jump_frames;

/* In a program that can jump, each direct call to these is replaced. */
INLINE int mark_as_indirect(struct jump_buffer *buffer) {
    *buffer = (struct jump_buffer){NULL, UINT64_MAX};
    return 0;
}

int setjmp(struct jump_buffer *buffer) { return mark_as_indirect(buffer); }
int _setjmp(struct jump_buffer *buffer) { return mark_as_indirect(buffer); }
int sigsetjmp(struct jump_buffer *buffer, int save_mask) { return mark_as_indirect(buffer); }
int __sigsetjmp(struct jump_buffer *buffer, int save_mask) { return mark_as_indirect(buffer); }

INLINE void jump(const struct jump_buffer *buffer, int value) {
    struct jump_frame *frame = __symjit_jump_frames;
    while (frame && frame != buffer->frame) frame = frame->outer;
    if (!frame && buffer->site == UINT64_MAX) unsupported("setjmp through a function pointer");
    if (!frame) __symjit_fail(FAULT_MEMORY, "longjmp to a function that is not running");
    frame->site = buffer->site;
    frame->value = value ? value : 1;
    __symjit_raise(JUMPING);
}

void longjmp(const struct jump_buffer *buffer, int value) { jump(buffer, value); }
void _longjmp(const struct jump_buffer *buffer, int value) { jump(buffer, value); }
void siglongjmp(const struct jump_buffer *buffer, int value) { jump(buffer, value); }
void __longjmp_chk(const struct jump_buffer *buffer, int value) { jump(buffer, value); }
