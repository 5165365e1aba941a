/* A VHF receiver of ITU-R M.493-16 that answers test calls, as an adapter at the level of bits.
 *
 *   cc -std=c99 -o station station.c
 *   dsc-conformance run --adapter ./station --class d --band vhf
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LOST = -1, MAX_SYMBOLS = 40 };
enum { SAFETY = 108, DISTRESS = 112, ALL_SHIPS = 116, TEST = 118, INDIVIDUAL = 120 };
enum { ACK_RQ = 117, ACK_BQ = 122, PHASING_DX = 125, NOTHING = 126, EOS = 127 };

static int me[5];        /* our identity, as symbols */
static const char *bits; /* the transmission being received */
static long bit_count;

/* The value of a key, or "". Enough for this example; a real adapter should parse the JSON. */
static const char *value(const char *line, const char *quoted_key) {
    const char *at = line;
    while ((at = strstr(at, quoted_key)) && *(at += strlen(quoted_key)) != ':') {}
    return at ? at + strspn(at, ": \"") : "";
}

/* Seven bits, lowest first, then the count of their zeros, highest first (§1.1.1). */
static void code(int symbol, char word[10]) {
    int zeros = 0;
    for (int i = 0; i < 7; i++) zeros += (word[i] = '0' + (symbol >> i & 1)) == '0';
    for (int i = 0; i < 3; i++) word[9 - i] = '0' + (zeros >> i & 1);
}

static int symbol_at(long at) {
    int symbol = 0;
    char word[10];
    if (at < 0 || at + 10 > bit_count) return LOST;
    for (int i = 0; i < 7; i++) symbol |= (bits[at + i] == '1') << i;
    code(symbol, word);
    return memcmp(word, bits + at, 10) ? LOST : symbol;
}

/* §3.3: any three phasing characters in their places, at least one of them RX. */
static int phased(long start) {
    int dx = 0, rx = 0;
    for (int i = 0; i < 6; i++) dx += symbol_at(start + 20 * i) == PHASING_DX;
    for (int i = 0; i < 8; i++) rx += symbol_at(start + 20 * i + 10) == 111 - i;
    return rx >= 1 && dx + rx >= 3;
}

/* Character i after the phasing: its DX copy, or else the RX copy five places later. */
static int character(long start, int i) {
    int dx = symbol_at(start + 120 + 20 * i);
    return dx != LOST ? dx : symbol_at(start + 170 + 20 * i);
}

/* Reads from one format specifier through one EOS. Gives the length, or 0 for no call. */
static int read_call(long start, int *call) {
    int first = character(start, 0), second = character(start, 1);
    call[0] = first != LOST ? first : second;
    /* §4.2: these two formats must be seen twice. */
    if ((call[0] == DISTRESS || call[0] == ALL_SHIPS) && first != second) return 0;
    for (int n = 1; n < MAX_SYMBOLS && call[n - 1] != LOST; n++) {
        int s = call[n] = character(start, n + 1);
        if (s == ACK_RQ || s == ACK_BQ || s == EOS) return n + 1;
    }
    return 0;
}

static int ecc(const int *call, int n) { return n ? call[n - 1] ^ ecc(call, n - 1) : 0; }

/* Character i of a call as sent: the format twice, the rest, the ECC, and the EOS again. */
static int sent(const int *call, int n, int i) {
    return i == 0 ? call[0] : i <= n ? call[i - 1] : i == n + 1 ? ecc(call, n) : call[n - 1];
}

static void transmit(const int *call, int n) {
    char dx[10], rx[10];
    printf("{\"type\":\"transmit\",\"bits\":\"01010101010101010101");
    for (int i = 0; i < n + 10; i++) {
        code(i < 6 ? PHASING_DX : sent(call, n, i - 6), dx);
        code(i < 8 ? 111 - i : sent(call, n, i - 8), rx);
        printf("%.10s%.10s", dx, rx);
    }
    puts("\"}");
}

/* Answers at once. A real radio waits for a free channel: see station.py. */
static void answer_test(const int *call, int n) {
    int reply[21];
    if (n != 21 || call[0] != INDIVIDUAL || memcmp(call + 1, me, sizeof me)) return;
    if (call[6] != SAFETY || call[12] != TEST || call[20] != ACK_RQ) return;
    memcpy(reply, call, sizeof reply);
    memcpy(reply + 1, call + 7, sizeof me);
    memcpy(reply + 7, me, sizeof me);
    reply[20] = ACK_BQ;
    transmit(reply, 21);
}

static void receive(void) {
    /* The first phasing characters may have been missed, so the start may lie before bit 0. */
    for (long start = -120; start < bit_count; start++) {
        int call[MAX_SYMBOLS], n = phased(start) ? read_call(start, call) : 0;
        if (!n) continue;
        int valid = character(start, n + 1) == ecc(call, n);
        printf("{\"type\":\"call\",\"valid\":%s,\"symbols\":", valid ? "true" : "false");
        for (int i = 0; i < n; i++) printf("%c%d", i ? ',' : '[', call[i]);
        puts("]}");
        if (!valid) continue;
        answer_test(call, n); /* §10.3: only after a right ECC */
        start += 20 * (n + 6);
    }
}

int main(void) {
    static char line[1 << 20];
    while (fgets(line, sizeof line, stdin)) {
        const char *type = value(line, "\"type\"");
        if (!strncmp(type, "hello\"", 6)) {
            puts("{\"type\":\"hello\",\"version\":1,\"name\":\"station.c\",\"level\":\"bits\","
                 "\"can\":[\"calls\",\"automatic-replies\"]}");
        } else if (!strncmp(type, "reset\"", 6)) {
            long digits = atol(value(line, "\"identity\""));
            me[4] = digits % 10 * 10; /* the tenth digit is 0 (§5.2) */
            digits /= 10;
            for (int i = 3; i >= 0; i--, digits /= 100) me[i] = digits % 100;
        } else if (!strncmp(type, "receive\"", 8)) {
            bits = value(line, "\"bits\"");
            bit_count = strspn(bits, "01");
            receive();
        }
        puts("{\"type\":\"done\"}");
        fflush(stdout);
    }
    return 0;
}
