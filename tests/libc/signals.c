/* Signals that the program raises. */
#include "cases.h"
#include <signal.h>
#include <unistd.h>

static int depth;

static void plain(int signal) {
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    printf(" plain(%d, %d)", signal, sigismember(&blocked, signal));
    if (!depth++) raise(signal), printf(" back");
}

static void informed(int signal, siginfo_t *info, void *context) {
    printf(" informed(%d, %d, %d)", info->si_signo, info->si_code, info->si_pid == getpid());
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        int number = below(2) ? SIGCHLD : SIGWINCH;
        struct sigaction action = {.sa_flags = below(2) * SA_NODEFER | below(2) * SA_RESETHAND}, old;
        sigset_t set, pending;
        sigemptyset(&set), sigaddset(&set, number);
        depth = 0;
        switch (below(6)) {
        case 0: printf("%d", signal(number, below(2) ? plain : below(2) ? SIG_IGN : SIG_DFL) == plain); break;
        case 1:
            if (below(2)) action.sa_sigaction = informed, action.sa_flags |= SA_SIGINFO;
            else action.sa_handler = plain;
            printf("%d", sigaction(number, &action, &old));
            printf(" %d", old.sa_handler == SIG_IGN);
            break;
        case 2: printf("%d", raise(number)); break;
        case 3: depth = 1, printf("%d", kill(getpid(), number)); break;
        case 4:
            sigprocmask(SIG_BLOCK, &set, NULL), raise(number), sigpending(&pending);
            printf("%d", sigismember(&pending, number));
            sigprocmask(SIG_UNBLOCK, &set, NULL);
            break;
        case 5: printf("%d", signal((int[]){0, SIGKILL, 32, 65}[below(4)], plain) == SIG_ERR); break;
        }
        puts("");
    }
}
