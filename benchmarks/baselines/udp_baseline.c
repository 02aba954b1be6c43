/* The floor for cell forwarding on a machine: a relay that rewrites each header and does nothing
 * else (no queue, no pacing, no rate control), and a closed-loop load for any UDP cell switch.
 * Loopback only.
 *
 *   cc -O2 -o udp_baseline udp_baseline.c
 *   udp_baseline relay IN_PORT OUT_PORT SINK_PORT OFFLOAD SECONDS
 *   udp_baseline load FROM_PORT IN_PORT SINK_PORT CELLS_PER_DATAGRAM OFFLOAD SECONDS SWITCH_PID
 *
 * The load sends 100 circuits, VPI 1 and VCI 100 to 199, with one RM cell in 32, and counts what
 * returns on VPI 2.
 * OFFLOAD 1 uses UDP GSO and GRO; the datagrams on the wire stay the same. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <netinet/udp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { CELL = 53, BATCH = 64, SLOT = 65536, CIRCUITS = 100, NRM = 32 };
static uint8_t slots[BATCH][SLOT], hec_table[256];
static char control[BATCH][64];
static struct iovec iov[BATCH];
static struct mmsghdr msgs[BATCH];

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec / 1e9;
}

static void write_header(uint8_t *cell, unsigned vpi, unsigned vci) {
    uint32_t word = htonl(vpi << 20 | vci << 4 | (cell[3] & 15));
    uint8_t hec = 0;
    memcpy(cell, &word, 4);
    for (int i = 0; i < 4; i++) hec = hec_table[hec ^ cell[i]];
    cell[4] = hec ^ 0x55;
}

/* A forward RM cell that asks for an unlimited rate. */
static void write_rm(uint8_t *cell) {
    static const uint8_t fields[] = {1, 0, 0x7f, 0xff, [16] = 0xc1, 0, 0x7f, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff};
    unsigned crc = 0;
    cell[3] = 6 << 1;
    memcpy(cell + 5, fields, sizeof fields);
    for (int bit = 0; bit < 374; bit++) {
        unsigned in = cell[5 + bit / 8] >> (7 - bit % 8) & 1;
        crc = (crc << 1 & 0x3ff) ^ (crc >> 9 ^ in ? 0x233 : 0);
    }
    cell[51] = crc >> 8;
    cell[52] = crc;
}

static int open_socket(int port, int peer, int gro) {
    int fd = socket(AF_INET, SOCK_DGRAM, 0), size = 4 << 20;
    struct timeval wait = {0, 50000};
    struct sockaddr_in at = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {0}};
    setsockopt(fd, SOL_SOCKET, SO_RCVBUF, &size, sizeof size);
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &wait, sizeof wait);
    if (gro) setsockopt(fd, SOL_UDP, UDP_GRO, &gro, sizeof gro);
    if (bind(fd, (void *)&at, sizeof at)) { perror("bind"); exit(1); }
    at.sin_port = htons(peer);
    if (peer && connect(fd, (void *)&at, sizeof at)) { perror("connect"); exit(1); }
    return fd;
}

static int receive(int fd) {
    for (int i = 0; i < BATCH; i++) {
        iov[i] = (struct iovec){slots[i], SLOT};
        msgs[i].msg_hdr = (struct msghdr){0, 0, &iov[i], 1, control[i], sizeof control[i], 0};
    }
    return recvmmsg(fd, msgs, BATCH, MSG_WAITFORONE, 0);
}

static void relay(int in_port, int out_port, int sink, int offload, double seconds) {
    int in = open_socket(in_port, 0, offload), out = open_socket(out_port, sink, 0), segment = 0;
    for (double end = now() + seconds; now() < end;) {
        int n = receive(in);
        for (int i = 0; i < n; i++) {
            struct cmsghdr *gro = CMSG_FIRSTHDR(&msgs[i].msg_hdr);
            if (gro && !segment) {
                memcpy(&segment, CMSG_DATA(gro), sizeof segment);
                setsockopt(out, SOL_UDP, UDP_SEGMENT, &segment, sizeof segment);
            }
            for (unsigned at = 0; at + CELL <= msgs[i].msg_len; at += CELL) write_header(slots[i] + at, 2, 200);
            iov[i].iov_len = msgs[i].msg_len;
            msgs[i].msg_hdr.msg_controllen = 0;
        }
        if (n > 0) sendmmsg(out, msgs, n, 0);
    }
}

static double cpu_seconds(const char *pid) {
    char path[64], line[1024];
    unsigned long user = 0, system = 0;
    snprintf(path, sizeof path, "/proc/%s/stat", pid);
    FILE *stat = fopen(path, "r");
    if (!stat || !fgets(line, sizeof line, stat)) { perror(path); exit(1); }
    fclose(stat);
    sscanf(strrchr(line, ')') + 2, "%*c %*d %*d %*d %*d %*d %*u %*u %*u %*u %*u %lu %lu", &user, &system);
    return (double)(user + system) / sysconf(_SC_CLK_TCK);
}

static void load(int from, int to, int sink, int cells, int offload, double seconds, const char *pid) {
    /* One round gives each circuit NRM cells, and one burst may run past its end. */
    enum { ROUND = CIRCUITS * NRM };
    static uint8_t stream[2 * ROUND * CELL];
    int out = open_socket(from, to, 0), in = open_socket(sink, 0, offload);
    int datagram = cells * CELL, per_burst = cells == 1 ? BATCH : 32;
    long sent = 0, arrived = 0, lost = 0, window = 3L * per_burst * cells;
    struct iovec piece[BATCH];
    struct mmsghdr batch[BATCH] = {0};
    for (int i = 0; i < 2 * ROUND; i++) {
        int circuit = i % CIRCUITS, turn = i / CIRCUITS;
        if ((turn + 7 * circuit) % NRM == 0) write_rm(stream + i * CELL);
        write_header(stream + i * CELL, 1, 100 + circuit);
    }
    for (int i = 0; i < per_burst; i++) {
        batch[i].msg_hdr.msg_iov = &piece[i];
        batch[i].msg_hdr.msg_iovlen = 1;
    }
    if (offload) setsockopt(out, SOL_UDP, UDP_SEGMENT, &datagram, sizeof datagram);
    double start = now(), cpu = cpu_seconds(pid);
    while (now() - start < seconds) {
        for (; sent - arrived - lost < window; sent += per_burst * cells) {
            uint8_t *burst = stream + sent % ROUND * CELL;
            if (offload) {
                send(out, burst, per_burst * datagram, 0);
                continue;
            }
            for (int i = 0; i < per_burst; i++) piece[i] = (struct iovec){burst + i * datagram, datagram};
            sendmmsg(out, batch, per_burst, 0);
        }
        int n = receive(in);
        if (n <= 0) lost = sent - arrived;
        for (int i = 0; i < n; i++)
            for (unsigned at = 0; at + CELL <= msgs[i].msg_len; at += CELL) arrived += slots[i][at + 1] >> 4 == 2;
    }
    printf("%.0f cells/s, %.0f cells per CPU-second of the switch, %ld lost\n",
           arrived / (now() - start), arrived / (cpu_seconds(pid) - cpu), lost);
}

int main(int argc, char **argv) {
    for (int i = 0; i < 256; i++) {
        uint8_t crc = i;
        for (int bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc & 0x80 ? 7 : 0);
        hec_table[i] = crc;
    }
    if (argc == 7 && !strcmp(argv[1], "relay")) {
        relay(atoi(argv[2]), atoi(argv[3]), atoi(argv[4]), atoi(argv[5]), atof(argv[6]));
    } else if (argc == 9 && !strcmp(argv[1], "load") && atoi(argv[5]) >= 1 && atoi(argv[5]) <= 27) {
        load(atoi(argv[2]), atoi(argv[3]), atoi(argv[4]), atoi(argv[5]), atoi(argv[6]), atof(argv[7]), argv[8]);
    } else {
        fputs("usage: see the head of udp_baseline.c\n", stderr);
        return 2;
    }
}
