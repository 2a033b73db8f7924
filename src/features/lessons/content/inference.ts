import { BY_HAND, type Lesson, type LessonScene } from '../lesson';

const LATE: LessonScene = { example: 'late', settings: { algorithm: 'inference' } };

export const inference: Lesson = {
  id: 'inference',
  title: 'Bayesian inference',
  summary: 'Probabilities, one bag at a time.',
  pages: [
    {
      id: 0,
      task: '<Click|Tap> [late] in the graph to see its table. Then step forward< (→)|> until the arcs lose their directions.',
      text: [
        'Whether you are [late] depends on the [traffic], and on whether you [overslept]. An *arc*, which is an edge with a direction, leads from each of them to [late]. So they are called its *parents*.',
        'This is a *Bayesian network*. Each vertex is a *variable* with a few possible *states*, such as yes and no. Its table gives the probability of each state, for each combination of its parents’ states.',
        'A variable and its parents appear in one table, so they will have to share a bag. To make sure of that, join the parents of each variable by edges.',
      ],
      scene: LATE,
    },
    {
      id: 3,
      task: 'Step forward< (→)|>, and see in which step each new factor is used.',
      text: [
        'How likely are you to be [late]? One big table could give the answer, but it needs an entry for every combination of states.',
        'It is cheaper to *eliminate* [the variables|current] one after another. The tables are called *factors*. The table of [rain] for each [season] is written P(rain | season).',
        '- *Multiply* the factors that contain the variable: for each combination of states, multiply their entries.',
        '- *Sum over* the variable: for example, for each choice of [rain] and [flu], add the four numbers for the four seasons. The result is a new factor without [season].',
        'The variables of each product form a bag. So small bags mean small tables.',
      ],
      scene: { ...LATE, at: { line: 'clique' } },
    },
    {
      id: 4,
      task: 'Step forward< (→)|>, and follow the messages to the root and back.',
      text: [
        'The [bags|bags] form a tree decomposition, which is called the *junction tree*. Each bag starts with the product of some of the network’s tables.',
        'If the next bag does not contain [a variable|current], this bag first sums over that variable. It sends the result to that bag: a *message* about [the variables that they share|touched].',
        'The messages go to one bag, the *root*, and then back. After that, each bag has the probabilities of all its variables.',
      ],
      scene: { ...LATE, at: { line: 'collect' } },
    },
    {
      id: 1,
      task: '<Click|Tap> “yes” in the box of [late], and watch [overslept]. Then <click|tap> “jam” in the box of [traffic].',
      text: [
        'The bars beside a variable show the probability of each of its states. This is the variable’s *marginal*.',
        'Suppose you learn that someone is [late]. Such an observed state is called *evidence*. It makes it more likely that they [overslept].',
        'If you then learn that there was a [traffic] jam, oversleeping becomes less likely again. The jam already explains why they are late. This is called *explaining away*.',
      ],
      scene: { ...LATE, at: 'end' },
    },
    {
      id: 2,
      task: 'Eliminate all {vertices} variables, so that the tables have at most {min-weight.tables} entries in all.',
      text: [
        'The badge on a variable gives its number of states. Multiply the numbers of the variables in a bag to get the number of entries in its table. A bag that lies inside another bag needs no table, so it has no badge.',
        'So the width is not all that matters: a large bag can have a smaller table than a small bag.',
      ],
      scene: { example: 'late', settings: BY_HAND, at: 'end' },
      exercise: 'small-tables',
    },
  ],
};
