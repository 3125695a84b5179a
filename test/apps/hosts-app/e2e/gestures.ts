// Real input, by coordinates and by Tab, so that nothing waits for an element to be enabled.

async function pointAt(page, selector, [x, y] = [0.5, 0.5]) {
  // What a lock keeps from opening is not there.
  const box = await page.evaluate(
    (it) => document.querySelector(it)?.getBoundingClientRect().toJSON(),
    selector,
  );
  return box && [box.x + box.width * x, box.y + box.height * y];
}

const settle = (page) => page.evaluate(() => window.stage.settle());

const withMouse = (act) => (selector, at?) => async (page) => {
  const point = await pointAt(page, selector, at);
  if (point) {
    await act(page.mouse, ...point);
    await settle(page);
  }
};

export const click = withMouse((mouse, x, y) => mouse.click(x, y));
export const rightClick = withMouse((mouse, x, y) => mouse.click(x, y, { button: 'right' }));
export const hover = withMouse((mouse, x, y) => mouse.move(x, y));
export const drag = withMouse(async (mouse, x, y) => {
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + 40, y + 20, { steps: 3 });
  await mouse.up();
});

/** Presses keys, given with spaces between them, starting in front of the host. */
export const keys = (names) => async (page) => {
  await page.evaluate(() => document.getElementById('before').focus());
  for (const name of names.split(' ')) {
    await page.keyboard.press(name);
    await settle(page);
  }
};

export const inTurn =
  (...gestures) =>
  async (page) => {
    for (const gesture of gestures) {
      await gesture(page);
    }
  };
