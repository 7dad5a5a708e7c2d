// The SCORM package, in the scorm-again runtime.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { open } from "./harness.js";
import { answerTo, claim, lasertank } from "./homework.js";
import { importPackage, launch } from "./scorm.js";

const EXERCISE = { title: `Week 7 <b> & "more"`, formula: "A & B & !A" };

test("the manifest is XML that lists exactly the package's files", async (t) => {
  const { unpacked } = await importPackage(t, "manifest", EXERCISE);
  const page = await open(t, "icon.svg");
  const manifest = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, "application/xml");
      const [files, resource] = [[...xml.querySelectorAll("file")], xml.querySelector("resource")];
      const type = resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype");
      const about = [xml.querySelector("parsererror"), xml.querySelector("title").textContent, type];
      return { about, files: files.map((it) => it.getAttribute("href")) };
    },
    fs.readFileSync(path.join(unpacked, "imsmanifest.xml"), "utf8"),
  );
  assert.deepEqual(manifest.about, [null, EXERCISE.title, "sco"]);
  assert.deepEqual([...manifest.files, "imsmanifest.xml"].sort(), fs.readdirSync(unpacked).sort());
});

test("it takes the platform's ID, resumes, reports a score, and stores work that can be marked again", async (t) => {
  const course = await importPackage(t, "drawn", EXERCISE, async (dialog) => {
    await dialog.getByLabel("A different formula").check();
    await dialog.getByLabel("Variables").fill("40");
    await dialog.getByLabel("Clauses").fill("200");
  });
  const first = await launch(t, course, { core: { student_id: "s-42" } });
  assert.equal(await first.tank.getByLabel("Student ID").inputValue(), "s-42");
  const shots = (await answerTo(first.tank)).moves.trim().split(/(?<=F) /);
  await first.tank.evaluate((it, moves) => it.move(moves), shots.slice(0, 5).join(" "));
  const halfway = await first.leave();
  assert.deepEqual([halfway.core.lesson_status, halfway.core.score.raw], ["incomplete", ""]);

  const second = await launch(t, course, halfway);
  assert.equal(await second.tank.evaluate((it) => it.step), 5);
  await second.tank.evaluate((it, moves) => it.move(moves), shots.slice(5).join(" "));
  const done = await second.handIn();
  assert.deepEqual([done.core.lesson_status, done.core.score.raw], ["passed", "100"]);
  t.diagnostic(`the largest drawn exercise takes ${done.suspend_data.length} of 4,096 characters`);
  const { stdout } = lasertank(["mark", "drawn/exercise.txt", "-"], `s-42,cmi.suspend_data,${done.suspend_data}`);
  assert.match(stdout, /\ns-42,standard input,correct,200,200,/);

  const third = await launch(t, course, done);
  await third.tank.evaluate((it) => it.command("restart"));
  assert.deepEqual(await third.leave(), done);
});

test("a claim scores only if its clauses conflict", async (t) => {
  const course = await importPackage(t, "fixed", EXERCISE);
  for (const [clauses, status, score] of [
    [[1, 2], "failed", "0"],
    [[1, 3], "passed", "100"],
  ]) {
    const student = await launch(t, course, { core: { student_id: "s1" } });
    await claim(student.tank, clauses);
    const { core } = await student.handIn();
    assert.deepEqual([core.lesson_status, core.score.raw], [status, score]);
  }
});
