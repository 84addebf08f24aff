/* Its standard input is its own source. */
#include "cases.h"

static void goodbye(void) { puts("goodbye"); }

int main(void) {
    char text[16], *line = NULL;
    size_t room = 0;
    atexit(goodbye);
    while (!feof(stdin)) {
        int number = 0;
        memset(text, 0, sizeof text);
        switch (below(8)) {
        case 0: number = getchar(); break;
        case 1: number = ungetc(getc_unlocked(stdin), stdin); break;
        case 2: number = fgets(text, 1 + below(9), stdin) != NULL; break;
        case 3: number = fread(text, 2, 3, stdin); break;
        case 4: number = scanf("%5s", text); break;
        case 5: printf("%d ", fscanf(stdin, "%*[^0-9]%d", &number)); break;
        case 6: number = scanf(" %3[a-z]", text); break;
        case 7: if (!below(4) && getline(&line, &room, stdin) > 0) fputs(line, stdout);
        }
        printf("%d '%s'\n", number, text);
    }
    printf("%d %d %d\n", getchar(), scanf("%s", text), fgets(text, 9, stdin) == NULL);
    free(line);
}
