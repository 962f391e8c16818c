package org.series200.debugger.profile;

/** The style and the script that are inside every {@link ProfilePage}. */
final class PageAssets {
  static final String STYLE =
      """
      body { font: 14px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1d2329; background: #fff;
        max-width: 1240px; margin: 0 auto; padding: 16px 24px 60px; }
      h1 { font-size: 24px; margin: 12px 0 4px; overflow-wrap: anywhere; }
      h2 { font-size: 17px; margin: 30px 0 8px; }
      p { margin: 4px 0 10px; }
      a { color: #0b62b8; text-decoration: none; }
      a:hover { text-decoration: underline; }
      nav { padding: 8px 0; border: solid rgba(128,136,144,.35); border-width: 1px 0; }
      nav a { margin-right: 20px; }
      .hint, .key, .line, #axis { color: #66707a; }
      .hint button { font: inherit; color: inherit; background: none; border: 1px solid rgba(128,136,144,.55);
        border-radius: 4px; padding: 1px 9px; margin-left: 6px; cursor: pointer; }
      .key { float: right; }
      .key i { display: inline-block; width: 10px; height: 10px; margin: 0 5px 0 12px; }
      .working { background: #f06e14; }
      .waiting { background: #6aa6e8; }
      .waits { background: rgba(70,140,230,.35); }
      .bar { display: inline-block; width: 90px; height: 10px; margin-left: 8px; background: rgba(128,136,144,.18); }
      .bar i { float: left; height: 10px; }
      table { border-collapse: collapse; width: 100%; }
      th, td { padding: 3px 10px; text-align: left; white-space: nowrap; }
      .n { text-align: right; font-variant-numeric: tabular-nums; }
      .code { font: 13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; white-space: pre; }
      .scroll, .wide { overflow: auto; border: 1px solid rgba(128,136,144,.35); border-radius: 6px; }
      .scroll { max-height: 440px; }
      .sortable th, .source th { background: #f0f2f5; }
      .sortable th { position: sticky; top: 0; }
      .sortable th button { font: inherit; color: inherit; background: none; border: 0; padding: 3px 0; cursor: pointer; }
      th[aria-sort=descending] button:after { content: " ▼"; font-size: 10px; }
      th[aria-sort=ascending] button:after { content: " ▲"; font-size: 10px; }
      .sortable tbody tr:nth-child(even) { background: rgba(128,136,144,.07); }
      summary { font-weight: 600; padding: 6px 0; cursor: pointer; }
      .source td { padding-top: 0; padding-bottom: 0; font-size: 13px; }
      .source .code, #lanes td:last-child { width: 100%; }
      .source tr:target { background: rgba(255,200,0,.35); scroll-margin-top: 30vh; }
      #lanes th { font-weight: normal; padding-left: 0; }
      #lanes td:last-child { padding-right: 0; }
      #lanes canvas { display: block; width: 100%; height: 26px; cursor: crosshair; }
      #lanes canvas[data-steps] { background: rgba(128,136,144,.12); }
      @media (prefers-color-scheme: dark) {
        :root { color-scheme: dark; }
        body { color: #e2e6ea; background: #1b1e22; }
        a { color: #79b8ff; }
        .hint, .key, .line, #axis { color: #9aa4ae; }
        .sortable th, .source th { background: #2a2f35; }
      }
      """;

  static final String SCRIPT =
      """
      (function () {
        "use strict";
        function all(selector, within) { return [].slice.call((within || document).querySelectorAll(selector)); }
        function one(id) { return document.getElementById(id); }

        all(".sortable").forEach(function (table) {
          var heads = all("th", table), body = table.tBodies[0];
          heads.forEach(function (head, column) {
            head.onclick = function () {
              var was = head.getAttribute("aria-sort");
              var down = was ? was === "ascending" : head.className === "n";
              heads.forEach(function (other) { other.removeAttribute("aria-sort"); });
              head.setAttribute("aria-sort", down ? "descending" : "ascending");
              var ranked = [];
              all("tr", body).forEach(function (row) { ranked[row.getAttribute("data-ranks").split(" ")[column]] = row; });
              (down ? ranked.reverse() : ranked).forEach(function (row) { body.appendChild(row); });
            };
          });
        });

        all(".sortable a").forEach(function (link) {
          link.onclick = function () {
            for (var at = one(link.hash.slice(1)); at; at = at.parentNode) {
              if (at.tagName === "DETAILS") { at.open = true; }
            }
          };
        });

        // Times are in memory cycles. A step's character says how much of it was busy, from 0 to 63.
        var lanes = all("canvas[data-steps]"), axis = one("axis"), table = one("lanes");
        var step = +table.getAttribute("data-step"), cycle = +table.getAttribute("data-cycle");
        var clock = Math.max(1, +table.getAttribute("data-clock")), from = 0, to = clock, drag = null;

        function blank(canvas) {
          var ratio = window.devicePixelRatio || 1, pen = canvas.getContext("2d");
          canvas.width = canvas.clientWidth * ratio;
          canvas.height = canvas.clientHeight * ratio;
          pen.scale(ratio, ratio);
          return pen;
        }
        function drawLane(canvas, index) {
          var pen = blank(canvas), width = canvas.clientWidth, height = canvas.clientHeight;
          var steps = canvas.getAttribute("data-steps"), each = (to - from) / step / width;
          pen.fillStyle = index ? "#2a9d8f" : "#f06e14";
          for (var x = 0; x < width; x++) {
            var left = from / step + x * each, right = left + each, busy = 0;
            for (var i = Math.floor(left); i < right && i < steps.length; i++) {
              busy += (steps.charCodeAt(i) - 63) * (Math.min(right, i + 1) - Math.max(left, i));
            }
            var tall = busy > 0 ? Math.max(2, height * busy / each / 63) : 0;
            pen.fillRect(x, height - tall, 1, tall);
          }
          if (drag) {
            pen.fillStyle = "rgba(128,136,144,.4)";
            pen.fillRect(drag.from * width, 0, (drag.to - drag.from) * width, height);
          }
        }
        function drawAxis() {
          var pen = blank(axis), width = axis.clientWidth, span = (to - from) * cycle;
          var least = Math.max(1, span * 90 / width), power = Math.pow(10, Math.floor(Math.log(least) / Math.LN10));
          var tick = power * [1, 2, 5, 10, 20].filter(function (times) { return times * power >= least; })[0];
          var unit = to * cycle >= 1e9 ? [1e9, " s"] : to * cycle >= 1e6 ? [1e6, " ms"] : [1e3, " µs"];
          pen.fillStyle = getComputedStyle(axis).color;
          pen.font = "12px sans-serif";
          for (var at = Math.ceil(from * cycle / tick) * tick; at <= to * cycle; at += tick) {
            var x = Math.round((at - from * cycle) / span * width), label = at / unit[0] + unit[1];
            pen.fillRect(x, 0, 1, 6);
            if (x + pen.measureText(label).width <= width) { pen.fillText(label, x, 19); }
          }
        }
        function draw() { lanes.forEach(drawLane); drawAxis(); }
        // Shows the time between two points, where 0 and 1 are the ends of what is shown now.
        function show(left, right) {
          var span = Math.min(clock, Math.max(16 * step, (right - left) * (to - from)));
          from = Math.max(0, Math.min(clock - span, from + (left + right) / 2 * (to - from) - span / 2));
          to = from + span;
          draw();
        }
        function pointed(event) {
          var box = axis.getBoundingClientRect();
          return Math.max(0, Math.min(1, (event.clientX - box.left) / box.width));
        }
        one("in").onclick = function () { show(0.25, 0.75); };
        one("out").onclick = function () { show(-0.5, 1.5); };
        one("earlier").onclick = function () { show(-0.5, 0.5); };
        one("later").onclick = function () { show(0.5, 1.5); };
        one("whole").onclick = function () { from = 0; to = clock; draw(); };
        lanes.concat(axis).forEach(function (canvas) {
          canvas.onmousedown = function (event) { drag = { from: pointed(event), to: pointed(event) }; return false; };
        });
        window.onmousemove = function (event) { if (drag) { drag.to = pointed(event); draw(); } };
        window.onmouseup = function () {
          var part = drag;
          drag = null;
          if (part && Math.abs(part.to - part.from) > 0.003) {
            show(Math.min(part.from, part.to), Math.max(part.from, part.to));
          } else if (part) {
            draw();
          }
        };
        window.onresize = draw;
        draw();
      })();
      """;

  private PageAssets() {}
}
